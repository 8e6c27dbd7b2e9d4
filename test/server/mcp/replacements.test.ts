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
