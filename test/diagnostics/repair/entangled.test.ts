import { expect, test } from "vitest";
import { repair } from "../../../diagnostics/src/repair/repair";
import { rethrow, trialOf } from "../../support/expect-fix";
import { checkProgram, rustParser } from "../../support/rustc";
import { edited } from "./programs";

async function repaired(source: string) {
  const [checked, parser] = [await checkProgram(source), await rustParser()];
  const result = await repair({ checked, parser, trial: trialOf(source), onRuleFailure: rethrow });
  return { ...result, text: edited(source, result.edits)["main.rs"] ?? source };
}

const COUNTER = "pub fn count() -> u8 { let n = 0; n += 1; n }";
const SWAPPED = `pub struct Label { id: u8, group: Option<u8> }
impl Label {
    pub fn group(&self) -> Option<u8> { self.id }
    pub fn id(&self) -> u8 { self.group }
}
${COUNTER}`;

test("while errors about a type remain, a conversion for it is a guess, and other steps are made", async () => {
  const { text, guesses, remaining } = await repaired(SWAPPED);
  expect(text).toBe(SWAPPED.replace("let n", "let mut n"));
  expect(remaining.map(({ line }) => line)).toEqual([3, 4]);
  expect(guesses[0]).toMatchObject({ line: 3, doubt: expect.stringContaining("errors about `Label` remain") });
});

test("a trait that seems to be missing is not derived while an impl names a type that is gone", async () => {
  const source = `pub struct Voucher(u8);
impl Clone for Ticket { fn clone(&self) -> Self { loop {} } }
pub fn twice(one: Voucher) -> Vec<Voucher> { vec![one; 2] }`;
  const { text, guesses } = await repaired(source);
  expect(text).toBe(source);
  expect(guesses).toContainEqual(expect.objectContaining({ doubt: expect.stringContaining("an `impl` or an import") }));
});

test("a conversion is made beside an error that has nothing to do with it", async () => {
  const source = `pub struct Label(u8);
pub fn name() -> String { "none" }
pub fn first() -> Label { nowhere() }`;
  expect((await repaired(source)).text).toBe(source.replace('"none"', '"none".to_string()'));
});

test("a step that only a withheld one made necessary is withheld with it", async () => {
  const source = `pub struct Name<'a, 'b> { first: &'b str, second: Option<&'a str> }
impl<'a, 'b> Name<'a, 'b> {
    pub fn space(&self) -> Option<&'a str> { self.first }
    pub fn local(&self) -> &'b str { self.second }
}`;
  const { text, guesses } = await repaired(source);
  expect(text).toBe(source);
  expect(guesses.map(({ title }) => title)).toContain("Tie the result of `space` to `'b`");
});

test("a name gets no meaning in one place while it stays missing in another", async () => {
  const source = `pub mod a { pub fn all() -> usize { Entry::Vacant as usize } }
pub mod b { pub fn one() -> usize { Entry::gone() } }
pub mod c { pub enum Entry { Vacant } }`;
  const { text, guesses } = await repaired(source);
  expect(text).toBe(source);
  expect(guesses[0]?.doubt).toContain("`Entry` is still missing elsewhere");
});

test("a signature does not change for one error while its like remain", async () => {
  const source = `fn read() -> Result<u8, ()> { Ok(1) }
pub fn first() { read() }
pub fn second() -> u8 { read() }`;
  const { text, guesses } = await repaired(source);
  expect(text).toBe(source);
  expect(guesses.find(({ line }) => line === 2)?.doubt).toBe(
    "it changes a declaration, and errors like this one remain",
  );
});

test.each([
  ["a function", "fn read() -> u8 { 1 }", "read()", "read()"],
  ["a function, by way of a variable", "fn read() -> u8 { 1 }", "let n = read(); n", "let n = read(); let m = n; m"],
  [
    "a function that a pattern is matched against",
    "fn read() -> u8 { 1 }",
    "read()",
    "match read() { None => loop {} }",
  ],
  ["a function in a macro", "fn read() -> u8 { 1 } macro_rules! id { ($e:expr) => { $e } }", "read()", "id!(read())"],
  ["a variant", "pub enum E { A(u8) }", "let E::A(n) = E::A(1); n", "let E::A(n) = E::A(2); n"],
])("while an error about %s remains, a conversion for it is a guess", async (_, definition, first, second) => {
  const source = `${definition}\npub fn a() -> u32 { ${first} }\npub fn b() -> std::fs::File { ${second} }`;
  const { text, guesses } = await repaired(source);
  expect([text, guesses[0]?.doubt]).toEqual([source, expect.stringMatching(/^errors about `(read|E)` remain/)]);
});
