import { expect, test } from "vitest";
import { errata } from "../../support/cli";
import { crate, manifest } from "../../support/project";

async function repairOf(files: Record<string, string>) {
  const { diff, guesses } = (await errata(["fix", "--json"], { cwd: crate(files) })).json();
  return { diff, doubts: guesses.map(({ doubt }: { doubt: string }) => doubt) };
}

const example = (code: string) => `//! \`\`\`\n//! ${code}\n//! \`\`\`\n`;
const MOVED = "pub mod inner { pub struct Span; }\npub fn first() -> Option<Span> { None }\n";
const FALLIBLE = `pub fn width() -> Result<u8, ()> { Ok(1) }
pub fn area() -> Result<u8, ()> { let side: u8 = width(); Ok(side * side) }\n`;

test.each([
  ["an item's old path", "use demo::Span;", MOVED],
  ["a function's old result", "let _: u8 = demo::width();", FALLIBLE],
])("a repair is a guess if it leaves a doc example with %s", async (_, code, library) => {
  expect(await repairOf({ "src/lib.rs": example(code) + library })).toEqual({
    diff: "",
    doubts: ["the example at lib.rs:2 has such an error too, and is left"],
  });
});

test.each([
  ["compiles", "use demo::inner::Span;"],
  ["fails for another reason", "use demo::inner::Span; use missing::Thing;"],
])("a doc example that %s does not hold a repair back", async (_, code) => {
  const { diff, doubts } = await repairOf({ "src/lib.rs": example(code) + MOVED });
  expect([diff, doubts]).toEqual([expect.stringMatching(/^\+use .*inner::Span;/m), []]);
});

test("a signature does not give way to one call while another crate has more", async () => {
  const { diff } = await repairOf({
    "src/lib.rs": "pub fn set(key: String) -> usize { key.len() }\npub fn clear(key: &String) -> usize { set(key) }\n",
    "tests/it.rs": "#[test]\nfn sets() { demo::set(&String::new()); }\n",
  });
  expect(diff).not.toContain("+pub fn set");
  expect(diff).toMatch(/^\+.*set\(key\.(clone|to_string)\(\)\)/m);
});

test("an edition is not set while errors hide what it does to the rest", async () => {
  const files = { "Cargo.toml": manifest("demo", "", "2015"), "src/lib.rs": "pub async fn one() -> u8 { 1 }\n" };
  expect((await repairOf(files)).diff).toContain("+edition");
  const { diff, doubts } = await repairOf({
    ...files,
    "src/lib.rs": `${files["src/lib.rs"]}pub fn two() -> u8 { one().nowhere }`,
  });
  expect([diff, doubts[0]]).toEqual(["", "errors remain, and may hide those that the new edition brings"]);
});

test.each([
  ["a result", "2021", FALLIBLE],
  ["a future", "2015", "pub async fn width<T>(_: T) {}\n\n"],
])("a repair is a guess if it leaves a call that ignores %s", async (_, edition, library) => {
  const call = `pub fn warm() { width(${edition === "2015" ? 1 : ""}); }`;
  expect(await repairOf({ "Cargo.toml": manifest("demo", "", edition), "src/lib.rs": library + call })).toEqual({
    diff: "",
    doubts: ["the call at lib.rs:3 ignores its result, and is left"],
  });
});

test("a function's own body is mended, whatever its callers do with the result", async () => {
  const { diff } = await repairOf({
    "src/lib.rs": "pub fn width() -> Result<u8, ()> { 1 }\npub fn warm() { width(); }\n",
  });
  expect(diff).toContain("{ Ok(1) }");
});

test("a library is not adapted to a function that its tests still disagree with", async () => {
  const { diff, doubts } = await repairOf({
    "src/lib.rs": FALLIBLE,
    "tests/it.rs": "#[test]\nfn is_one() { let one: u8 = demo::width(); assert_eq!(one, 1); }\n",
  });
  expect([diff, doubts[0]]).toEqual(["", "errors about `width` remain, and this one may have the same cause"]);
});
