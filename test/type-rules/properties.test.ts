import fc from "fast-check";
import { expect, test } from "vitest";
import type { Problem } from "../../diagnostics/src/compiler/problem";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { editDistance } from "../../diagnostics/src/fixes/rules/names/near-names";
import { RULES } from "../../diagnostics/src/fixes/rules/all-rules";
import { withSyntaxTrees } from "../../diagnostics/src/syntax/syntax-trees";
import { innerTypes, lendsAs, mayBeSame, writableType } from "../../diagnostics/src/syntax/printed-types";
import { rustParser } from "../support/rustc";

const SEEDED = { seed: 3, numRuns: 200 };

const { type } = fc.letrec<{ type: string }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("u8", "{integer}", "String", "()", "[u8; 3]"),
    tie("type").map((inner) => `&mut ${inner}`),
    tie("type").map((inner) => `fn(u8, u8) -> ${inner}`),
    fc.tuple(tie("type"), tie("type")).map((parts) => `Result<${parts.join(", ")}>`),
  ),
}));

test("a printed type splits into the arguments that it was made from", () =>
  fc.assert(
    fc.property(fc.array(type, { minLength: 1 }), (parts) => {
      expect(innerTypes(`Outer<${parts.join(", ")}>`)).toEqual(parts);
    }),
    SEEDED,
  ));

test("any text can be asked about as a type", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."<>()[]{},;&-' a_:") }), type, (text, real) => {
      expect(mayBeSame(text, text)).toBe(true);
      expect(lendsAs(real, real)).toBe(true);
      expect(mayBeSame(text, real)).toBe(mayBeSame(real, text));
      expect(writableType(text) ?? "").not.toContain("{");
    }),
    SEEDED,
  ));

test.each([
  ["length", "lenght", 1],
  ["print", "println", 2],
  ["kitten", "sitting", 3],
  ["", "ab", 2],
])("%s is as far from %s as the other way round", (a, b, distance) => {
  expect([editDistance(a, b), editDistance(b, a)]).toEqual([distance, distance]);
});

const PROGRAM = `use std::rc::Rc;
#[derive(Copy)] enum Shape<T> { Dot(T, Shape<T>), Line { len: str } }
trait Area { fn area(&self, by: &u8) -> Option<u8>; }
impl<T> Area for Shape<T> { /// doc
  fn area(self) -> u8 { let n = *by ** 2 / size("a")?; match self { Dot(..) => vec![n, 1], _ => |x: u8| n as f64 } }
}`;

const MESSAGES = [
  "expected `&mut Vec<u8>`, found `Option<{integer}>`",
  "the trait bound `Shape<T>: Debug` is not satisfied",
  "cannot find value `n` in this scope",
  "field `len` of struct `Shape` is private",
  "no implementation for `&u8 / f64`",
  "",
];

test("no rule throws or edits outside the file, whatever is cut from the code and wherever the error is", async () => {
  const parser = await rustParser();
  const offset = fc.nat(PROGRAM.length);
  fc.assert(
    fc.property(
      offset,
      fc.nat(20),
      offset,
      fc.nat(12),
      fc.constantFrom(...MESSAGES),
      (cut, length, at, width, message) => {
        const text = PROGRAM.slice(0, cut) + PROGRAM.slice(cut + length);
        const span = { file: "main.rs", start: Math.min(at, text.length), end: Math.min(at + width, text.length) };
        const labels = [{ ...span, text: message, primary: true }];
        const shared = {
          level: "error",
          message,
          file: span.file,
          line: 1,
          column: 1,
          span,
          labels,
          rendered: "",
        } as const;
        const edits = withSyntaxTrees(parser, sourcesOf(new Map([[span.file, text]])), (trees) =>
          RULES.flatMap((rule) =>
            (rule.codes ?? []).flatMap((code) => {
              const problem: Problem = { ...shared, code, notes: [], suggestions: [] };
              return rule.propose({ problem, problems: [problem], trees }).flatMap((proposal) => proposal.edits);
            }),
          ),
        );
        expect(edits.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
      },
    ),
    { ...SEEDED, numRuns: 100 },
  );
});
