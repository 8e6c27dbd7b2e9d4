import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analysed, app, derivesCrate, expectCargoFix } from "../../../../../support/cargo-fixes";
import { manifest } from "../../../../../support/project";

const runner = {
  manifest: `[features]\nfull = ["fs", "sync"]\nfs = []\nsync = []\nthreads = []\nwire = ["dep:wire"]\n[dependencies]\nwire = { version = "1", optional = true }`,
  code: `macro_rules! cfg_fs { ($($item:item)*) => { $( #[cfg(feature = "fs")] $item )* } }
cfg_fs! { pub mod fs { pub fn read_to_string(_: &str) -> std::io::Result<String> { Ok(String::new()) } } }
pub struct Task;
impl Task {
    pub fn wait(&self) {}
    #[cfg(feature = "sync")] pub fn await_all(&self) {}
}
#[cfg(feature = "wire")] impl wire::Encode for Task {}
#[cfg(feature = "threads")] #[macro_export] macro_rules! start { () => {} }
#[cfg(not(feature = "threads"))] #[macro_export] macro_rules! start { () => { compile_error!("the \`threads\` feature is disabled") } }`,
};
const wire = {
  manifest: `[features]\nderive = ["dep:wire_derive"]\n[dependencies]\nwire_derive = { version = "1", optional = true }`,
  code: `pub trait Encode { fn size() -> u8 { 0 } } pub fn send(_: impl Encode) {} #[cfg(feature = "derive")] pub use wire_derive::Encode;`,
};
const crates = {
  runner,
  wire,
  wire_derive: derivesCrate({ Encode: { code: "impl wire::Encode for NAME {}", helper: "wire" } }),
};
const enabling = (name: string, feature: string) => `${name} = «"1"→{ version = "1", features = ["${feature}"] }»`;

test("enables the feature of a module, links to it, and doubts the standard module of that name", async () => {
  const { cause, fixes } = await expectCargoFix({
    crates,
    files: app(enabling("runner", "fs"), `use runner::fs;\nfn main() { fs::read_to_string("a").ok(); }`),
    title: "Enable runner's feature `fs`",
    sentence: "`runner::fs` is behind runner's feature `fs`, which Cargo.toml does not enable.",
  });
  const { file, start, end } = cause.story!.origin!;
  expect(readFileSync(file, "utf8").slice(start - 8, end)).toBe("pub mod fs");
  expect(fixes.filter(({ verdict }) => verdict === "compiles").map(({ standing }) => standing)).toContain("guess");
});

test("enables that of a method, for a dependency that has another name here", () =>
  expectCargoFix({
    crates,
    files: app(
      `jobs = { package = "runner", version = "1"«→, features = ["sync"]» }`,
      `fn main() { jobs::Task.await_all(); }`,
    ),
    title: "Enable runner's feature `sync`",
    sentence: "`Task::await_all` is behind runner's feature `sync`, which Cargo.toml does not enable.",
  }));

test("enables that of an impl, which the compiler does not name", () =>
  expectCargoFix({
    crates,
    files: app(`${enabling("runner", "wire")}\nwire = "1"`, `fn main() { wire::send(runner::Task); }`),
    title: "Enable runner's feature `wire`",
    sentence: "`Task` implements `Encode` only with runner's feature `wire`, which Cargo.toml does not enable.",
  }));

test("gives a derive, its helper attribute and its method one cause", async () => {
  const { causes } = await expectCargoFix({
    crates,
    files: app(
      enabling("wire", "derive"),
      `use wire::Encode;\n#[derive(Encode)]\n#[wire(small)]\nstruct Dot;\nfn main() { Dot::size(); }`,
    ),
    title: "Enable wire's feature `derive`",
    sentence: "The macro `wire::Encode` is behind wire's feature `derive`, which Cargo.toml does not enable.",
  });
  expect(causes.map(({ id, problems }) => [id, problems.length])).toEqual([["missing-feature:wire/derive", 3]]);
});

test("enables the feature that a macro asks for", () =>
  expectCargoFix({
    crates,
    files: app(enabling("runner", "threads"), `fn main() { runner::start!(); }`),
    title: "Enable runner's feature `threads`",
  }));

test("only guesses between the features that a dependency offers as a choice", () =>
  expectCargoFix({
    crates: {
      link: {
        manifest: "[features]\nfast = []\nsafe = []",
        code: `#[cfg(not(any(feature = "fast", feature = "safe")))] compile_error!("enable the feature 'fast' or 'safe'");`,
      },
    },
    files: app(enabling("link", "fast"), "fn main() {}"),
    title: "Enable link's feature `fast`",
    doubt: /`safe` may be what you want/,
  }));

const link = {
  manifest: `[features]\nrt = []\nrt-many = ["rt"]`,
  code: `#[cfg(feature = "rt")] #[macro_export] macro_rules! go { () => {} }
#[cfg(not(feature = "rt"))] #[macro_export] macro_rules! go { () => { compile_error!("The go! macro requires rt or rt-many.") } }`,
};

test("takes the lighter of two features that a macro asks for, where the other includes it", () =>
  expectCargoFix({
    crates: { link },
    files: app(enabling("link", "rt"), "fn main() { link::go!(); }"),
    title: "Enable link's feature `rt`",
    others: ["Enable link's feature `rt-many`"],
  }));

test("takes the larger one where doc examples, which no check compiles, may need it", () =>
  expectCargoFix({
    crates: { link },
    files: app(enabling("link", "rt-many"), "/// #[link::main]\nfn main() {}\n#[test] fn runs() { link::go!(); }"),
    title: "Enable link's feature `rt-many`",
  }));

test("does not take the catch-all that a crate's own message names", () =>
  expectCargoFix({
    crates: {
      kit: {
        manifest: `[features]\nadd = []\nmul = []\nfull = ["add", "mul"]`,
        code: `#[cfg(not(any(feature = "add", feature = "mul")))] compile_error!("enable a feature, or 'full' for all");
#[cfg(feature = "add")] pub fn add() {}`,
      },
    },
    files: app(enabling("kit", "add"), "fn main() { kit::add(); }"),
    title: "Enable kit's feature `add`",
  }));

test("enables a feature through the crate that fronts the one which stops", () =>
  expectCargoFix({
    crates: {
      inner: {
        manifest: "[features]\nstd = []",
        code: `#[cfg(not(feature = "std"))] compile_error!("the 'std' feature is required");`,
      },
      front: { manifest: `[features]\ndefault = ["std"]\nstd = ["inner/std"]\n[dependencies]\ninner = "1"` },
    },
    files: app(`front = { version = "1", default-features = false«→, features = ["std"]» }`, "fn main() {}"),
    title: "Enable front's feature `std`",
  }));

test("gives a test's feature to the tests' entry, and one that the program needs too to the program's", async () => {
  const withCall = (call: string) => `fn main() { ${call} }\n#[test]\nfn waits() { runner::Task.await_all(); }`;
  const title = "Enable runner's feature `sync`";
  const forTests = `runner = "1"\n[dev-dependencies]\n${enabling("runner", "sync")}`;
  await expectCargoFix({ crates, files: app(forTests, withCall("")), title });
  const forAll = `${enabling("runner", "sync")}\n[dev-dependencies]\nrunner = "1"`;
  const main = `#[test]\nfn waits() { runner::Task.await_all(); }\nfn main() { runner::Task.await_all(); }`;
  await expectCargoFix({ crates, files: app(forAll, main), title });
});

test("enables it in the member that inherits the dependency", () =>
  expectCargoFix({
    crates,
    files: {
      "Cargo.toml": `[workspace]\nmembers = ["store"]\nresolver = "2"\n[workspace.dependencies]\nrunner = "1"\n`,
      "store/Cargo.toml": manifest("store", `[dependencies]\nrunner.workspace = true«→\nrunner.features = ["fs"]»\n`),
      "store/src/lib.rs": "pub use runner::fs::read_to_string;",
    },
    title: "Enable runner's feature `fs`",
    sentence: "`runner::fs` is behind runner's feature `fs`, which store/Cargo.toml does not enable.",
  }));

test("leaves a method that no feature has", async () => {
  const { fixes, cause } = await analysed({ crates, files: app(`runner = "1"`, "fn main() { runner::Task.wiat(); }") });
  expect([cause.gap, fixes.map(({ title }) => title)]).toEqual([undefined, ["Change `wiat` to `wait`"]]);
});
