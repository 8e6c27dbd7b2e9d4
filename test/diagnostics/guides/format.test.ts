import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { readCompilerOutput } from "../../../diagnostics/src/compiler/rendered-output";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { causesFor } from "../../../diagnostics/src/guides/guide";
import { parseGuide } from "../../../diagnostics/src/guides/parse-guide";
import { matchStrength, parsePattern } from "../../../diagnostics/src/diagnosis/wording-patterns";
import { placelessProblem } from "../../../server/src/checks/read-problems";
import { checkProgram } from "../../support/rustc";
import { diagnosis } from "./real-tools";

const TEXT = `# Stuck

The door
is stuck.

<!-- search: it will not open -->

## Locked

<!-- when: door -->

Unlock it.

\`\`\`text
## not a heading
\`\`\`

## Frozen

<!-- when: door {} cold && !summer -->

Wait.

## Further reading

- [Doors](https://example.org/doors)
`;

test("reads the parts of a guide", () => {
  const { guide, faults } = parseGuide("E0001", TEXT);
  expect(faults).toEqual([]);
  expect(guide).toMatchObject({
    title: "Stuck",
    summary: "The door is stuck.",
    descriptions: ["it will not open"],
    causes: [
      { title: "Locked", markdown: "Unlock it.\n\n```text\n## not a heading\n```" },
      { title: "Frozen", markdown: "Wait." },
    ],
    reading: [{ title: "Doors", url: "https://example.org/doors" }],
  });
});

test.each([
  ["E0001", TEXT.replace("when: door -->", "wen: door -->"), /is neither/],
  ["E0001", `${TEXT}\`\`\``, /left open/],
  ["E0001", TEXT.replace("- [Doors]", "Doors"), /not a link/],
  ["E0001", TEXT.replace("# Stuck", ""), /no title/],
  ["stuck", TEXT, /a guide with no code needs/],
])("names a fault (%#)", (id, text, fault) => expect(parseGuide(id, text).faults.join()).toMatch(fault));

test.each([
  ["the door is cold", ["Frozen (matches)", "Locked"]],
  ["the door is cold in summer", ["Locked (matches)", "Frozen"]],
  ["cold door", ["Locked (matches)", "Frozen"]],
  ["the window is cold", ["Locked", "Frozen"]],
])("puts the most specific cause first for %j", (message, expected) => {
  const causes = causesFor(parseGuide("E0001", TEXT).guide, diagnose(placelessProblem("error", message)));
  expect(causes.map(({ title, matches }) => (matches ? `${title} (matches)` : title))).toEqual(expected);
});

test("the user's own text is not mistaken for the compiler's", async () => {
  const { problems } = await checkProgram('fn main() { let _: u8 = "two different versions of crate `x`"; }');
  expect(diagnosis(errorsOf(problems)[0])).toEqual(["E0308", undefined]);
});

test("pasted output selects the same cause as the compiler's JSON", async () => {
  const { problems } = await checkProgram("fn main() { let v = vec![1]; for _ in v {} drop(v); }");
  const [problem] = errorsOf(problems);
  const expected = ["E0382", "A `for` loop consumed the collection"];
  expect([problem, ...readCompilerOutput(problem!.rendered)].map(diagnosis)).toEqual([expected, expected]);
});

test("any text is read as a guide, and any pattern can be matched", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom(...TEXT.split("\n"), "{}", " && ", "!", "source: "),
  );
  const text = fc.array(piece).chain((pieces) => fc.constantFrom(pieces.join("\n"), pieces.join("")));
  const property = fc.property(text, text, (written, message) => {
    const { guide, faults } = parseGuide("E0001", written);
    expect(faults.length > 0 || guide.causes.length > 0).toBe(true);
    const strengthOf = matchStrength(diagnose(placelessProblem("error", message)));
    expect(strengthOf(parsePattern(written))).toBeLessThanOrEqual(written.length);
  });
  fc.assert(property, { seed: 382, numRuns: 300 });
});
