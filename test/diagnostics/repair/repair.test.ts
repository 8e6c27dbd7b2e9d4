import { expect, test } from "vitest";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import type { FixRule, Price } from "../../../diagnostics/src/fixes/fix";
import { repair, type RepairRequest } from "../../../diagnostics/src/repair/repair";
import { rethrow, trialOf } from "../../support/expect-fix";
import { checkProgram, rustParser } from "../../support/rustc";
import { MARK } from "../../support/marked-change";
import { RULES } from "../../../diagnostics/src/fixes/rules/all-rules";
import { candidateOf, edited, editOf } from "./programs";

async function repaired(source: string, options: Partial<RepairRequest> = {}) {
  let trials = 0;
  const result = await repair({
    checked: await checkProgram(source),
    parser: await rustParser(),
    trial: (changed) => (trials++, trialOf(source)(changed)),
    onRuleFailure: rethrow,
    ...options,
  });
  return {
    ...result,
    trials,
    text: edited(source, result.edits)["main.rs"],
    left: result.remaining.map(({ code }) => code),
  };
}

function replacing(code: string, old: string, text: string, price: Price = "free"): FixRule {
  return {
    name: `${old} to ${text}`,
    kinds: ["unknown", ...RULES.flatMap((rule) => rule.kinds)],
    propose: ({ diagnosis, trees }) =>
      diagnosis.problem.code === code
        ? [candidateOf([editOf(trees.sources.read("main.rs")!, old, text)], { price })]
        : [],
  };
}

test("follows a chain through the errors that each step uncovers", async () => {
  const source = `fn main() { let m = HashMap::new(); m.insert(1, 2); }`;
  const { compiles, steps, text, edits } = await repaired(source);
  expect(text).toBe(`use std::collections::HashMap;\n\nfn main() { let mut m = HashMap::new(); m.insert(1, 2); }`);
  expect([compiles, steps.map(({ code }) => code)]).toEqual([true, ["E0433", "E0596"]]);
  expect(edits.map((edit) => edit.end - edit.start)).toEqual([0, 0]);
});

test("mends a shared cause once", async () => {
  const source = `fn size(s: String) -> usize { s.len() }\nfn main() { let s = String::new(); size(s); size(s); size(s); }`;
  expect((await repaired(source)).steps.map(({ title }) => title)).toEqual(["Make `size` take `s` as `&str`"]);
});

test("takes two steps that borrow rather than one that clones", async () => {
  const source = `struct Bag(Vec<String>);\nfn show(b: Bag) { for s in b.0 { print!("{s}"); } }\nfn twice(b: Bag) { show(b); show(b); }`;
  expect((await repaired(source)).text).toBe(
    source.replace("b: Bag", "b: &Bag").replace("in b", "in &b").replaceAll("(b)", "(&b)"),
  );
});

test("borrows a receiver that is changed or lent, instead of consuming it", async () => {
  const source = `struct Bag(Vec<u8>);\nimpl Bag {\n fn add(self) { self.0.push(1); }\n fn top(self) -> &u8 { &self.0[0] }\n}`;
  expect((await repaired(source)).text).toBe(
    source.replace("add(self", "add(&mut self").replace("top(self", "top(&self"),
  );
});

test("prefers the fix that mends most errors although it uncovers one", async () => {
  const source = `fn size(s: str) -> usize { s.len() }\nfn main() {\n size("a");\n let n = 1;\n n = 2;\n}`;
  expect((await repaired(source)).text).toBe(source.replace("str", "&str").replace("let n", "let mut n"));
});

test("takes a dearer fix when the cheapest leaves another error without any", async () => {
  const source = `fn first(all: &[u8]) -> u8 { let n = &all[0]; n }\nfn main() { assert_eq!(*first(&[1]), 1); }`;
  expect((await repaired(source)).text).toBe(source.replace("-> u8", "-> &u8"));
});

test("does not move a counter into a thread that was meant to change it", async () => {
  const source = `fn main() { let mut n = 0; std::thread::spawn(|| n += 1).join().ok(); print!("{n}"); }`;
  expect(await repaired(source)).toMatchObject({
    compiles: true,
    text: 'fn main() { let mut n = 0; std::thread::scope(|scope| { scope.spawn(|| n += 1).join().ok(); }); print!("{n}"); }',
  });
});

test.each([
  [
    "an error that takes two steps",
    `fn half(n: u8) -> Result<u8, String> { if n == 0 { «→return »Err("zero"«→.to_string()»)«→;» } Ok(n / 2) }`,
  ],
  [
    "a trait that is neither visible nor imported",
    `«→use shapes::Area;\n\n»mod shapes { «→pub »trait Area { fn area(&self) {} } impl Area for u8 {} }\nfn main() { 1u8.area(); }`,
  ],
  [
    "a sum that is then divided",
    `fn mean(all: &[i64]) -> f64 { let sum = all.iter().sum«→::<i64>»(); sum«→ as f64» / all.len()«→ as f64» }`,
  ],
  [
    "branches of which one is owned already",
    `fn name(n: u8) -> «&str→String» { match n { 0 => "none"«→.to_string()», _ => n.to_string() } }`,
  ],
])("mends %s", async (_, marked) => {
  expect((await repaired(marked.replace(MARK, "$1"))).text).toBe(marked.replace(MARK, "$2"));
});

test("uses no scaffold, and says what remains", async () => {
  const source = `fn get(o: Option<u8>) -> u8 { match o { Some(n) => n } }\nfn main() { let n = 1; n = 2; }`;
  expect(await repaired(source)).toMatchObject({
    compiles: false,
    left: ["E0004"],
    text: source.replace("let n", "let mut n"),
  });
});

test("leaves assertions and strings as they are", async () => {
  const assertion = `fn main() { assert_eq!(1u8, 1u16); }`;
  expect(await repaired(assertion, { rules: [replacing("E0308", "1u16", "1u8")] })).toMatchObject({
    text: assertion,
    left: ["E0308"],
  });
  const format = `fn main() { print!("{}", vec![1]); }`;
  expect(await repaired(format, { rules: [replacing("E0277", "{}", "{:?}")] })).toMatchObject({
    text: format,
    trials: 0,
  });
});

test("lets an assertion reach its value through an `.await` or a lock", async () => {
  const awaited = `async fn one() -> u8 { 1 } pub async fn check() { assert_eq!(one()«→.await», 1); }`;
  expect((await repaired(awaited.replace(MARK, "$1"))).text).toBe(awaited.replace(MARK, "$2"));
  const locked = `pub fn check(n: std::sync::Mutex<u8>) { assert_eq!(n, 1); }`;
  const rules = [replacing("E0369", "(n, 1)", "(*n.lock().unwrap(), 1)")];
  expect((await repaired(locked, { rules })).compiles).toBe(true);
});

test("lets an assertion name its item through another module", async () => {
  const source = `mod a { pub fn one() -> u8 { 1 } } pub fn check() { assert_eq!(crate::one(), 1); }`;
  expect((await repaired(source, { rules: [replacing("E0425", "crate::", "a::")] })).compiles).toBe(true);
});

test("keeps no step that only trades one error for others", async () => {
  const source = `fn make() -> &String { let s = String::new(); &s }`;
  expect(await repaired(source, { rules: [], inScope: ({ code }) => code === "E0106" })).toMatchObject({
    text: source,
    left: ["E0106"],
  });
});

test("keeps a mended name although it reveals an error that has no fix", async () => {
  const source = `fn main() {\n let m = HashMap::<u8, u8>::new();\n let n: u8;\n drop(n);\n}`;
  expect(await repaired(source)).toMatchObject({ steps: [{ code: "E0433" }], left: ["E0381"] });
});

test("carries a new lifetime parameter on to the types that hold the type", async () => {
  const { text } = await repaired(`enum Token { Word(&str) }\nstruct Line(Vec<Token>);`);
  expect(text).toBe(`enum Token<'a> { Word(&'a str) }\nstruct Line<'a>(Vec<Token<'a>>);`);
});

test("keeps a library's fix that lets the compiler reach errors in the program that uses it", async () => {
  const files = new Map([
    ["lib.rs", `pub fn step(n: u8) { print!("{n}"); n = 2; print!("{n}"); }`],
    ["main.rs", `fn main() { let a: u8 = (); let b: u8 = (); }`],
  ]);
  // Like cargo, this stops at the first crate that has errors.
  const trial = async (changed: Texts) => {
    for (const [crate, text] of new Map([...files, ...changed])) {
      const errors = errorsOf((await checkProgram({ [crate]: text })).problems);
      if (errors.length > 0) return errors.map((error) => ({ ...error, crate }));
    }
    return [];
  };
  const checked = { sources: sourcesOf(files), problems: await trial(new Map()) };
  const { edits, remaining } = await repair({ checked, trial, parser: await rustParser(), rules: [] });
  expect(edits).toMatchObject([{ file: "lib.rs", text: "mut " }]);
  expect(remaining.map(({ code }) => code)).toEqual(["E0308", "E0308"]);
});

test("ends when two rules undo each other", async () => {
  const source = `fn main() { let s = 1; s.first; }`;
  const rules = [replacing("E0610", "s.first", "s[s]"), replacing("E0608", "s[s]", "s.first")];
  expect(await repaired(source, { rules })).toMatchObject({ text: source, trials: 1 });
});

test("mends only what is in scope", async () => {
  const source = `fn a() { let n = 1; n = 2; }\nfn b() { let m = 1; m = 2; }`;
  expect(await repaired(source, { inScope: ({ line }) => line === 2 })).toMatchObject({
    text: source.replace("let m", "let mut m"),
    left: ["E0384"],
  });
});

const MISTAKES = [
  "let n = 1; n = 2;",
  "let v = vec![1]; for _ in v {} drop(v);",
  "let a = String::new(); let b = a; b.into_bytes(); drop(a);",
  "let mut v = vec![1]; v[v.len() - 1] = 2;",
];
const dozens = Array.from(
  { length: 48 },
  (_, n) => `fn f${n}() { ${MISTAKES[n % 12 === 2 ? 2 : [0, 1, 3][n % 3]!]} }`,
).join("\n");

test("mends dozens of errors in far fewer trials", async () => {
  const { compiles, steps, trials } = await repaired(dozens);
  expect([compiles, steps.length]).toEqual([true, 48]);
  expect(trials).toBeLessThan(24);
});

test("gives one answer to a missing name among many errors", async () => {
  const others = Array.from({ length: 6 }, (_, n) => `fn f${n}() -> u8 { 1; }`).join("\n");
  const { text } = await repaired(`${others}\nfn main() { let r = 1; x = 2; drop((r, x)); }`);
  expect(text).toContain("let r = 1; let x = 2; drop((r, x));");
});

test("stops at its budget with the steps that it has confirmed", async () => {
  const { trials, text, remaining, steps } = await repaired(dozens, { maxTrials: 6 });
  expect(trials).toBe(6);
  expect(steps.length).toBeGreaterThan(0);
  expect(remaining).toHaveLength(48 - steps.length);
  expect(remaining).toEqual((await checkProgram(text!)).problems.filter(({ level }) => level === "error"));
});

test("passes a failed trial on", async () => {
  const trial = () => Promise.reject(new Error("cancelled"));
  await expect(repaired(`fn main() { let n = 1; n = 2; }`, { trial })).rejects.toThrow("cancelled");
});

test("keeps no copy in a function whose other borrow error stays", async () => {
  const source = `fn f(a: String) -> &'static u8 {\n let b = a;\n drop((a, b));\n let n = std::env::args().count() as u8;\n &n\n}`;
  const rules = [replacing("E0382", "b = a", "b = a.clone()", "copy")];
  expect(await repaired(source, { rules })).toMatchObject({ text: source, steps: [] });
});

test("takes back a derive that a later step has made needless", async () => {
  const source = `struct Bag;\nfn main() {\n let a = Bag;\n let _b = a.clone();\n let _c = a;\n let _d = a;\n}`;
  const rules = [
    replacing("E0599", "struct", "#[derive(Clone)] struct"),
    replacing("E0382", "a.clone();\n let _c = a", "&a;\n let _c = &a"),
  ];
  const { text, steps } = await repaired(source, { rules });
  expect([text, steps.length]).toEqual([source.replace("a.clone()", "&a").replace("_c = a", "_c = &a"), 1]);
});
