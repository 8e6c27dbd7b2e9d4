import os from "node:os";
import { describe, expect, test } from "vitest";
import { wholeProgram } from "../../../diagnostics/src/registry/doctest";
import { clippyToolchain } from "../../../scripts/tools/rust-components";
import { newestToolchain, oldToolchain } from "../../../scripts/tools/toolchains";
import { checkExample } from "../../../server/src/examples/check-example";
import { Catalog } from "../../../server/src/registry/catalog";
import { Cancelled, Failure } from "../../../server/src/system/failure";
import { findToolchain } from "../../../server/src/toolchain/toolchain";
import { toolchain } from "../../support/rustc";

type Example = Parameters<typeof checkExample>[0];

const check = async (example: Partial<Example>, options = {}) =>
  checkExample({ source: "", expect: "pass", codes: [], ...example }, await toolchain(), options);

const MOVED = 'let name = String::from("a");\ndrop(name);\ndrop(name);';

describe("wrapping", () => {
  test("keeps crate attributes and extern crates outside main", () =>
    expect(
      wholeProgram(
        "// Note.\n#![deny(\n  warnings\n)] // why\n#[macro_use]\nextern crate core;\n\n#[derive(Debug)]\nstruct A;",
      ),
    ).toBe(
      "#![allow(unused)]\n// Note.\n#![deny(\n  warnings\n)] // why\n#[macro_use]\nextern crate core;\nfn main() {\n    #[derive(Debug)]\n    struct A;\n}\n",
    ));

  test("does not indent the inside of a string", () =>
    expect(wholeProgram('let a = "one\ntwo";\nlet b = 1;')).toContain('    let a = "one\ntwo";\n    let b = 1;'));

  test.each([
    "fn main() {}",
    "// fn main() {}\nlet a = 1;",
    "let a = \"fn main() {}\"; let b = '{';",
    "mod inner { fn main() {} }",
    "fn brace() -> char { '}' }\nfn open<'a>(_: &'a str) -> char { '{' }\nfn main() {}",
    'let a: u8 = "1".parse()?;\nOk::<(), std::num::ParseIntError>(())',
    "let a = 1; // no line end",
  ])("%j compiles without a warning", async (source) =>
    expect(await check({ source })).toEqual({
      asExpected: true,
      summary: "Compiles, as expected.",
      output: "",
      codes: [],
    }),
  );
});

test("shows the compiler's output for a failing example, with no temporary path", async () => {
  const result = await check({ source: MOVED, expect: "fail", codes: ["E0382"] });
  expect(result).toMatchObject({ asExpected: true, summary: "Fails with E0382, as expected.", codes: ["E0382"] });
  expect(result.output).toMatch(/^error\[E0382\]: use of moved value: `name`\n --> example\.rs:5:/);
  expect(result.output).not.toContain("errata-scratch");
});

test.each<[Partial<Example>, string]>([
  [{ source: MOVED }, "Fails with E0382, but it should compile."],
  [{ source: MOVED, expect: "fail", codes: ["E0382", "E0499"] }, "Fails with E0382, but it should fail with E0499."],
  [{ source: "let a = 1;", expect: "fail" }, "Compiles, but it should fail."],
  [
    { source: 'compile_error!("no");', expect: "fail", codes: ["E0001"] },
    'Fails with "no", but it should fail with E0001.',
  ],
])("says how %j breaks its promise", async (example, summary) =>
  expect(await check(example)).toMatchObject({ asExpected: false, summary }),
);

test("the edition is 2015 unless the example names one", async () => {
  expect((await check({ source: "let async = 1;" })).asExpected).toBe(true);
  expect((await check({ source: "let async = 1;", edition: "2018" })).asExpected).toBe(false);
});

test("finds the errors that show only in code generation and linking", async () => {
  const generic =
    "struct Size<const N: usize>;\nimpl<const N: usize> Size<N> { const OK: () = assert!(N > 0); }\nfn f<const N: usize>() { Size::<N>::OK }\nf::<0>();";
  expect(await check({ source: generic, expect: "fail", codes: ["E0080"] })).toMatchObject({ asExpected: true });
  const linked = await check({
    source: 'extern "C" { fn not_anywhere(); }\nunsafe { not_anywhere() }',
    expect: "fail",
  });
  expect(linked.asExpected).toBe(true);
  expect(linked.output).toContain("not_anywhere");
  expect(linked.output).not.toContain("errata-scratch");
});

test("says when an example needs nightly, and checks it there", async () => {
  const example: Example = { source: "#![feature(never_type)]\nlet a: Option<!> = None;", expect: "pass", codes: [] };
  const onStable = await check(example);
  expect(onStable).toMatchObject({ asExpected: false, needs: "nightly" });
  expect(onStable.summary).toMatch(/^Needs a nightly compiler/);
  // The refusal of `#![feature]` is not the failure that the example is about.
  expect(await check({ ...example, expect: "fail" })).toMatchObject({ asExpected: false, needs: "nightly" });
  const newest = await newestToolchain();
  const env = newest.release.includes("nightly") ? {} : { RUSTC_BOOTSTRAP: "1" };
  expect(await checkExample(example, newest, { env })).toMatchObject({ asExpected: true, codes: [] });
});

test("says when an example needs another target", async () => {
  const result = await check({ source: "use std::os::windows::ffi::OsStrExt;" });
  expect(result).toMatchObject({ asExpected: false, needs: "target" });
  expect(result.summary).toMatch(/^Needs a Windows target/);
});

test("says when the compiler is too old for the edition", async () => {
  const { env } = await oldToolchain();
  const old = await findToolchain(os.tmpdir(), { env });
  expect(await checkExample({ source: "", expect: "fail", codes: [], edition: "2024" }, old, { env })).toMatchObject({
    asExpected: false,
    summary: "Needs edition 2024, which Rust 1.63.0 does not have.",
  });
});

test.each([
  ["E0382", "Fails with E0382, as expected."],
  ["unused_mut", "Compiles with a warning from `unused_mut`, as expected."],
  ["overflowing_literals", "Fails with `overflowing_literals`, as expected."],
  ["clippy::needless_return", "Compiles with a warning from `clippy::needless_return`, as expected."],
  ["clippy::approx_constant", "Compiles with a warning from `clippy::approx_constant`, as expected."],
])("the first example of %s shows it", async (code, summary) => {
  const [example] = new Catalog().find(code)!.entry.examples;
  expect((await checkExample(example!, await clippyToolchain())).summary).toBe(summary);
});

test("a check can be cancelled, and a compiler that dies is not a failing example", async () => {
  await expect(check({}, { signal: AbortSignal.abort() })).rejects.toBeInstanceOf(Cancelled);
  const broken = { ...(await toolchain()), rustc: "false" };
  await expect(checkExample({ source: "", expect: "fail", codes: [] }, broken)).rejects.toBeInstanceOf(Failure);
});
