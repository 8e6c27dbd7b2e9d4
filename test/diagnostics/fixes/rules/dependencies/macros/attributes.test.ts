import { test } from "vitest";
import { app, derivesCrate, expectCargoFix } from "../../../../../support/cargo-fixes";

/** An attribute macro that replaces texts in its item. */
const replacing = (name: string, ...pairs: [string, string][]) =>
  `#[proc_macro_attribute] pub fn ${name}(_: TokenStream, item: TokenStream) -> TokenStream {
    item.to_string()${pairs.map((pair) => `.replace(${pair.map((text) => JSON.stringify(text)).join()})`).join("")}.parse().unwrap() }`;

const crates = {
  runner: {
    manifest: `[features]\nmacros = ["dep:runner_macros"]\n[dependencies]\nrunner_macros = { version = "1", optional = true }`,
    code: `#[cfg(feature = "macros")] pub use runner_macros::{main, test}; #[macro_export] macro_rules! note { () => {} }`,
  },
  runner_macros: derivesCrate({}, replacing("main", ["async", ""], [".await", ""]) + replacing("test", ["async", ""])),
  "async-trait": derivesCrate(
    {},
    replacing(
      "async_trait",
      ["async fn run", "fn run<'life>"],
      ["&self", "&'life self"],
      [";", " where 'life: 'life;"],
      [") {", ") where 'life: 'life {"],
    ),
  ),
};
const MACROS = `runner = { version = "1", features = ["macros"] }`;

test("starts an async `main` with the runtime's attribute and feature", () =>
  expectCargoFix({
    crates,
    files: app(
      `runner = «"1"→{ version = "1", features = ["macros"] }»`,
      "«→#[runner::main]\n»async fn main() { let _ = std::future::ready(1).await; }",
    ),
    title: "Run `main` with `#[runner::main]`, and enable runner's feature `macros`",
  }));

test("makes a `main` that awaits async too", () =>
  expectCargoFix({
    crates,
    files: app(MACROS, "«→#[runner::main]\nasync »fn main() { let _ = std::future::ready(1).await; }"),
    title: "Run `main` with `#[runner::main]`",
  }));

test("gives an async test the runtime's attribute", () =>
  expectCargoFix({
    crates,
    files: app(MACROS, "fn main() {}\n#[«→runner::»test]\nasync fn works() {}"),
    title: "Run `works` with `#[runner::test]`",
  }));

test("puts the trait's macro on an `impl` that lacks it", () =>
  expectCargoFix({
    crates,
    files: app(
      `async-trait = "1"`,
      "use async_trait::async_trait;\n#[async_trait]\ntrait Job { async fn run(&self); }\n«→#[async_trait]\n»impl Job for u8 { async fn run(&self) {} }\nfn main() {}",
    ),
    title: "Put `#[async_trait]` on the `impl` of `Job`",
  }));

test("puts it on a trait that is used as an object, and on its impls", () =>
  expectCargoFix({
    crates,
    files: app(
      `async-trait = "1"`,
      "«→use async_trait::async_trait;\n\n#[async_trait]\n»trait Job { async fn run(&self); }\n«→#[async_trait]\n»impl Job for u8 { async fn run(&self) {} }\nfn main() { let _: Option<&dyn Job> = None; }",
    ),
    title: "Put `#[async_trait]` on `Job` and its `impl`s",
  }));

test("brings the macros of an `extern crate`", () =>
  expectCargoFix({
    crates,
    files: app(
      `runner = "1"`,
      "«→#[macro_use]\n»extern crate runner;\nmod inner { pub fn run() { note!(); } }\nfn main() { inner::run(); note!(); }",
    ),
    title: "Add `#[macro_use]` to `extern crate runner`",
  }));

test("marks a field as the documentation of its type's trait says", () =>
  expectCargoFix({
    crates: {
      flags: {
        manifest: `[dependencies]\nflags_derive = "1"`,
        code: "pub use flags_derive::*;\npub trait Value {} pub fn value<T: Value>() {}\n/// Is taken in with `#[flag(flatten)]`.\npub trait Group {}",
      },
      flags_derive: derivesCrate(
        { Group: { code: "impl flags::Group for NAME {}" } },
        `#[proc_macro_derive(Parser, attributes(flag))] pub fn parser(input: TokenStream) -> TokenStream {
          if input.to_string().contains("flatten") { return TokenStream::new(); }
          let Some(proc_macro::TokenTree::Group(fields)) = input.into_iter().last() else { panic!() };
          let mut code: TokenStream = "const _: fn() = flags::value::<".parse().unwrap();
          code.extend(fields.stream().into_iter().last());
          code.extend(">;".parse::<TokenStream>());
          code }`,
      ),
    },
    files: app(
      `flags = "1"`,
      "use flags::{Group, Parser};\n#[derive(Group)]\nstruct Net;\n#[derive(Parser)]\nstruct Cli {\n    «→#[flag(flatten)]\n    »net: Net\n}\nfn main() {}",
    ),
    title: "Mark `net` with `#[flag(flatten)]`",
  }));
