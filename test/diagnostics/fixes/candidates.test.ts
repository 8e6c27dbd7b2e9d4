import { describe, expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { candidatesFor } from "../../../diagnostics/src/fixes/candidates";
import type { FixRule, Proposal } from "../../../diagnostics/src/fixes/fix";
import { RULES } from "../../../diagnostics/src/fixes/rules/all-rules";
import { scaffoldCost } from "../../../diagnostics/src/fixes/standing/scaffolds";
import { tokenChange } from "../../../diagnostics/src/fixes/token-change";
import { expectFix } from "../../support/expect-fix";
import { checkProgram, filesOf, rustParser } from "../../support/rustc";
import { candidateOf, editOf } from "../repair/programs";

async function suggested(source: string) {
  const checked = await checkProgram(source);
  return candidatesFor(errorsOf(checked.problems)[0] ?? checked.problems[0]!, checked, await rustParser(), []);
}

describe("the compiler's suggestions", () => {
  test("each import is a candidate that names its path", async () => {
    const titles = (await suggested(`fn order(_: Ordering) {}`)).map(({ title }) => title);
    expect(titles).toEqual(["Import `std::cmp::Ordering`", "Import `std::sync::atomic::Ordering`"]);
  });

  test("a clone states its cost", async () => {
    expect(await suggested(`fn main() { let s = String::new(); let t = s; drop(s); }`)).toMatchObject([
      { title: "Clone the value", price: "copy", cost: "copies the value", standing: "sound", origin: "compiler" },
    ]);
  });

  test("a lint's suggestion is a candidate", async () => {
    expect(await suggested(`fn main() { let mut n = 1; print!("{n}"); }`)).toMatchObject([
      { title: "Remove this `mut`", price: "free" },
    ]);
  });

  test.each([
    `fn add(_: u8) {} fn main() { add(); }`,
    `fn get(o: Option<u8>) -> u8 { match o { Some(n) => n } }`,
    `fn get(o: Option<u8>) -> u8 { o }`,
    `fn get() -> u8 { let n: u8; n }`,
  ])("is a scaffold for %s", async (source) => {
    expect((await suggested(source)).map(({ standing }) => standing)).toEqual(["scaffold"]);
  });
});

describe("scaffolds", () => {
  const costOf = (source: string, old: string, text: string) =>
    scaffoldCost(tokenChange([editOf(source, old, text)], sourcesOf(filesOf(source))));

  test.each([
    ["f(x);", "x", "todo!()"],
    ["f(x);", "x", "x.unwrap()"],
    ["f(x);", "x", `x.expect("set")`],
    ["f(x);", "x", "unsafe { x }"],
    ["f(x);", "f", "#[allow(unused)] f"],
    ["f(x);", "x", "Box::leak(x)"],
    ["f(x);", "x", "std::mem::transmute(x)"],
    ["f(x);", "x", "x, /* u8 */"],
    ["f(x);", "x", "x, 0"],
    ["f(x);", "x", "x, None"],
    ["f(x);", "x", "x, Default::default()"],
    ["f(x);", "x", "x, String::new()"],
    ["f(x); g();", "f(x);", ""],
    ["n += 1; g();", "n += 1;", ""],
    [`println!("a"); g();`, `println!("a");`, ""],
  ])("in %s, putting for %s `%s` is one", (source, old, text) => {
    expect(costOf(source, old, text)).not.toBeNull();
  });

  test.each([
    ["a(); b.unwrap();", "a(); b.unwrap();", "b.unwrap(); a();"],
    ["x.unwarp();", "unwarp", "unwrap"],
    ["f(1);", "1", "1.0"],
    ["o == 3;", "3", "Some(3)"],
    ["n++;", "++", " += 1"],
    ["f('hello');", "'hello'", `"hello"`],
    ["f(x);", "x", "x.0"],
    ["f(x.clone());", ".clone()", ""],
    ["{ f(x); }", ";", ""],
    ["use a::b;", "use a::b;", ""],
    ["let n = f(); n", "let n = f(); n", "f()"],
    ["print!(x);", "x", `"{}", x`],
    ["if n {}", "n", "n != 0"],
    [`f("unsafe");`, `"unsafe"`, `&"unsafe"`],
  ])("in %s, putting for %s `%s` is none", (source, old, text) => {
    expect(costOf(source, old, text)).toBeNull();
  });
});

describe("candidates", () => {
  const source = `fn main() { let n = 1; n = 2; }`;
  const ruleOf = (name: string, propose: () => Proposal[]): FixRule => ({ name, kinds: ["not-mutable"], propose });

  async function titlesWith(rules: FixRule[], onFailure?: (rule: { name: string }) => void) {
    const checked = await checkProgram(source);
    const found = candidatesFor(errorsOf(checked.problems)[0]!, checked, await rustParser(), rules, onFailure);
    return found.map(({ title }) => title);
  }

  test("two ways to the same text are one, in the rule's words", async () => {
    const proposal = candidateOf([editOf(source, "let n", "let mut n")], { title: "Make `n` mutable" });
    expect(await titlesWith([ruleOf("twin", () => [proposal])])).toEqual(["Make `n` mutable"]);
  });

  test("edits that change nothing, overlap, or leave the user's files are dropped", async () => {
    const edits = [
      [],
      [editOf(source, "n = 2", "n = 2")],
      [editOf(source, "n = 2", "a"), editOf(source, "= 2", "b")],
      [editOf(source, "n = 2", "a"), { file: "/registry/lib.rs", start: 0, end: 0, text: "b" }],
      [{ file: "main.rs", start: 0, end: 999, text: "" }],
    ];
    expect(await titlesWith([ruleOf("bad", () => edits.map((each) => candidateOf(each)))])).toEqual([
      "Make this binding mutable",
    ]);
  });

  test("a rule that throws is reported, and costs only its own proposals", async () => {
    const failed: string[] = [];
    const broken = ruleOf("broken", () => {
      throw new Error("broken");
    });
    const sound = ruleOf("sound", () => [candidateOf([editOf(source, "n = 2", "let n = 2")], { title: "Shadow" })]);
    expect(await titlesWith([broken, sound], (rule) => failed.push(rule.name))).toEqual([
      "Make this binding mutable",
      "Shadow",
    ]);
    expect(failed).toEqual(["broken"]);
  });

  test("no two rules have one name", () => {
    expect(new Set(RULES.map(({ name }) => name)).size).toBe(RULES.length);
  });

  test("borrowing ranks before cloning, and follows callers into other files", () =>
    expectFix({
      before: {
        "main.rs": `mod text; mod other;\nfn main() { let s = String::new(); /* 😀 */ text::size(s); drop(s); }`,
        "text.rs": `pub fn size(s: String) -> usize { s.len() }`,
        "other.rs": `fn run(s: String) { assert_eq!(crate::text::size(s), 0); }`,
      },
      after: {
        "main.rs": `mod text; mod other;\nfn main() { let s = String::new(); /* 😀 */ text::size(&s); drop(s); }`,
        "text.rs": `pub fn size(s: &str) -> usize { s.len() }`,
        "other.rs": `fn run(s: String) { assert_eq!(crate::text::size(&s), 0); }`,
      },
      title: "Make `size` take `s` as `&str`",
      others: ["Clone `s`"],
    }));
});
