import fc from "fast-check";
import { expect, test } from "vitest";
import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { editsOf, replacementsOf } from "../../../server/src/mcp/replacements";

const text = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n"), maxLength: 20 });

test("a fix's replacements are ones that try_edit takes, and have the same result", () => {
  const property = fc.property(text, text, text, text, (head, old, tail, put) => {
    const whole = head + old + tail;
    fc.pre(whole !== "");
    const sources = sourcesOf(new Map([["a.rs", whole]]));
    const edit = { file: "a.rs", start: head.length, end: head.length + old.length, text: put };
    const again = editsOf(replacementsOf([edit], sources), sources, (name) => name);
    expect(applyChanges(whole, again)).toBe(head + put + tail);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("of a long replacement, only what differs is an edit", () => {
  const old = "fn a() {\n    one();\n    two();\n    three();\n}\n";
  const replacement = { file: "a.rs", old, new: old.replace("one", "first").replace("three", "last") };
  const edits = editsOf([replacement], sourcesOf(new Map([["a.rs", old]])), (name) => name);
  expect(edits.map(({ start, end, text }) => `${old.slice(start, end)} ${text}`)).toEqual(["one first", "three last"]);
});
