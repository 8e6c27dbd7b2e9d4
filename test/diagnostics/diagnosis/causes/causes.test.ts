import { expect, test } from "vitest";
import { errorsOf } from "../../../../diagnostics/src/compiler/problem";
import { tellCause } from "../../../../diagnostics/src/stories/causes/tell-cause";
import { checkChange } from "../../../support/changes";
import type { Program } from "../../../support/rustc";

/** Each cause of errors, as its sentence or else its error's code. */
async function told(program: Program, history = true) {
  const { causes } = await checkChange(program, { history });
  const ofErrors = causes.all.filter(({ problems }) => errorsOf(problems).length > 0);
  expect(new Set(causes.all.map(({ id }) => id)).size).toBe(causes.all.length);
  return ofErrors.map((cause) => tellCause(cause, causes)?.sentence ?? cause.problems[0]!.code);
}

const DATE = {
  "lib.rs": `mod date;
    pub fn first(d: &date::Date) -> u8 { d.mon }
    pub fn second() -> date::Date { date::Date { mon: 1, min: 2 } }`,
  "date.rs": `pub struct Date {
    pub «mon|month»: u8,
    pub min: u8,
  }
  impl Date { pub fn get(&self) -> u8 { self.mon + self.min } }`,
};

test("tells a rename once", async () =>
  expect(await told(DATE)).toEqual([
    "You renamed `mon` to `month` (date.rs:2). 3 uses in 2 files still have the old name.",
  ]));

test("with no history, points to the one unused item that fits", async () =>
  expect(await told(DATE, false)).toEqual([
    "`Date` has no `mon`. 3 places in 2 files need it. `month` (date.rs:2) is never used, and may be its new name.",
  ]));

test.each([
  [
    'fn f(«a: u8, b: &str|b: &str, a: u8») {} fn main() { f(1, ""); f(2, ""); }',
    "You reordered the parameters of `f` (main.rs:1). 2 uses still have the old form.",
  ],
  [
    "fn f(a: «|&»String«|, b: u8») {} fn main() { f(String::new()); }",
    "You added the parameter `b` to `f` and made the parameter `a` of `f` a reference (main.rs:1). 1 use still has the old form.",
  ],
  [
    "struct P«(u8, u8);|{ x: u8, y: u8 }» fn main() { let p = P(1, 2); } fn g(p: P) -> u8 { p.0 }",
    "You named the fields of `P` (main.rs:1). 2 uses still have the old form.",
  ],
  [
    "fn f() -> «u8 { 1 }|Option<u8> { None }» fn main() { let n = f(); let _ = n + 1; }",
    "You made `f` optional (main.rs:1). 1 place still counts on the old result.",
  ],
  [
    "struct S«|<'a>» { s: &'«static|a» str } impl S {} struct T(S); fn main() {}",
    "You gave `S` the lifetime `'a` (main.rs:1). 2 uses lack it.",
  ],
  [
    "enum E { A, «|B» } fn f(e: E) { match e { E::A => {} } } fn main() {}",
    "You added `B` to `E` (main.rs:1). 1 place does not cover it.",
  ],
  [
    "mod a { «pub fn f() {}|» } mod b { «|pub fn f() {}» } fn main() { a::f() }",
    "You moved `f` to `b` (main.rs:1). 1 place still counts on its old home.",
  ],
  ["«fn f() {}|» fn main() { f(); f(); }", "You removed `f`. 2 uses remain."],
])("%s", async (program, sentence) => expect(await told(program)).toEqual([sentence]));

test("a change comes before other errors, and a finished one explains nothing", async () =>
  expect(
    await told(`fn «old|new»() {} fn done(«|n: u8») {}
      fn main() { «|let _: u8 = ""; done(true);» done(«|1»); old(); }`),
  ).toEqual(["You renamed `old` to `new` (main.rs:1). 1 use still has the old name.", "E0308", "E0308"]));

test("with no history, errors share the import, the bound or the function that they are about", async () =>
  expect(
    await told(
      `«|struct S; fn f(_: u8, _: u8) {}
      fn a(_: HashMap<u8, u8>) { f(1); println!("{:?}", S); }
      fn b() { HashMap::<u8, u8>::new(); f(2); println!("{:?}", S); }
      fn c() -> u8 { x }»
      fn main() { «|x» }`,
      false,
    ),
  ).toEqual([
    "`HashMap` is not imported. 2 places need it.",
    "E0425",
    "E0425",
    "2 calls of `f` (main.rs:1) do not fit its parameters.",
    "`S` does not implement `Debug`. 2 places need that.",
  ]));
