import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import { errorsOf, type Span } from "../../../diagnostics/src/compiler/problem";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { candidatesFor } from "../../../diagnostics/src/fixes/candidates";
import { composeEdits } from "../../../diagnostics/src/compiler/compose-edits";
import { families } from "../diagnosis/conformance";
import { RULES } from "../../../diagnostics/src/fixes/rules/all-rules";
import { spellMacrosAsCalls } from "../../../diagnostics/src/syntax/macro-calls";
import { tokensOf } from "../../../diagnostics/src/syntax/tokens";
import { rethrow } from "../../support/expect-fix";
import { checkProgram, filesOf, rustParser } from "../../support/rustc";

const PIECES = ["vec!", "print!", "r#", "b", "😀", "/*", "*/", "//", ..."[]();\"'\\#1a \n"];
const anyCode = fc.array(fc.constantFrom(...PIECES), { maxLength: 40 }).map((pieces) => pieces.join(""));

test("tokens cover any text, apart from its spaces", () =>
  fc.assert(
    fc.property(fc.oneof(anyCode, fc.string({ unit: "binary" })), (text) => {
      const tokens = tokensOf(text);
      const blanked = applyChanges(
        text,
        tokens.map((token) => ({ start: token.start, end: token.start + token.text.length, text: "" })),
      );
      expect(blanked.trim()).toBe("");
      expect(spellMacrosAsCalls(text)).toHaveLength(text.length);
    }),
    { seed: 1, numRuns: 500 },
  ));

test.each([`"\\`, "/*", "r#", "'\\", "vec![", "1."])("a long run of %s is read to its end", (piece) => {
  expect(spellMacrosAsCalls(piece.repeat(50_000))).toHaveLength(piece.length * 50_000);
});

test("macros are spelled as calls only in code", () => {
  expect(spellMacrosAsCalls(`vec![[0; 2]; n]; f("vec![1]"); matches!(a, B); // print!()`)).toBe(
    `vec_([0; 2], n); f("vec![1]"); matches!(a, B); // print!()`,
  );
});

test("composed edits give the text that one after the other gives", () => {
  const plan = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.stringMatching(/^[ab]{0,3}$/)), { maxLength: 5 });
  const editsOn = (text: string, steps: [number, number, string][]) => {
    let end = 0;
    return steps.map(([gap, length, inserted]) => {
      const start = Math.min(end + gap, text.length);
      end = Math.min(start + length, text.length);
      return { file: "main.rs", start, end, text: inserted };
    });
  };
  fc.assert(
    fc.property(fc.stringMatching(/^[ab]{0,20}$/), plan, plan, (text, first, second) => {
      const earlier = editsOn(text, first);
      const between = applyChanges(text, earlier);
      const later = editsOn(between, second);
      const composed = composeEdits(sourcesOf(filesOf(text)), earlier, later);
      expect(applyChanges(text, composed)).toBe(applyChanges(between, later));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const BROKEN = `use std::{rc::Rc, thread};
struct Bag<'a> { items: Vec<String>, next: Option<Box<Bag<'a>>>, tag: &'a str }
impl<'a> Bag<'a> {
    fn first(&self) -> String { self.items[0] }
    fn add(&self) { self.items.push(format!("{}", self.tag)); }
    fn pop(&mut self) { match self.next { Some(n) => self.next = n.next, None => {} } }
    fn tag(&self, s: &str) -> &str { s }
    fn make() -> &'static str { let s = String::new(); s.trim() }
}
fn size(v: Vec<u8>) -> usize { v.len() }
fn a() { let v = vec![1]; size(v); for n in v { thread::spawn(|| n + 1); } }
fn b() { let mut v = vec![1]; let r = &v[0]; v.push(2); print!("{r}"); v[v.len() - 1] = 0; }
fn c() { let r; { let n = Rc::new(1); *n = 2; r = &n; } let t = String::new().trim(); print!("{r}{t}"); }`;

test("no rule throws on damaged code, or on spans that point elsewhere", async () => {
  const errors = errorsOf((await checkProgram(BROKEN)).problems);
  const parser = await rustParser();
  const offset = fc.nat(BROKEN.length);
  const codes = families.flatMap(({ readers }) => readers.flatMap((reader) => reader.codes));
  expect(errors.length).toBeGreaterThan(10);
  fc.assert(
    fc.property(
      fc.constantFrom(...errors),
      fc.option(fc.constantFrom(...codes), { freq: 2, nil: undefined }),
      offset,
      fc.nat(12),
      (error, code, at, length) => {
        const text = BROKEN.slice(0, at) + BROKEN.slice(at + length);
        const clamp = <T extends Span>(span: T) => ({
          ...span,
          start: Math.min(span.start, text.length),
          end: Math.min(span.end, text.length),
        });
        const problem = {
          ...error,
          code: code ?? error.code,
          span: clamp(error.span!),
          labels: error.labels.map(clamp),
        };
        candidatesFor(problem, { sources: sourcesOf(filesOf(text)), problems: [problem] }, parser, RULES, rethrow);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test("macros are spelled as calls only in code", () => {
  const inert = `// vec![1; 2]\n/* /* */ vec![ */ r#"vec!["#; "\\"vec!["; '['; my_vec![1; 2]; vec!{1; 2}; if !(a) {}`;
  expect(spellMacrosAsCalls(`${inert} fn f<'a>(_: &'a u8) { vec![[0; 2]; 3]; println! ("]") }`)).toBe(
    `${inert} fn f<'a>(_: &'a u8) { vec_([0; 2], 3); println_ ("]") }`,
  );
});
