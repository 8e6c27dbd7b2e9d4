import fc from "fast-check";
import { expect, test } from "vitest";
import { blocksOf } from "../../../diagnostics/src/registry/blocks";
import { nearestCodes, normalizeCode } from "../../../diagnostics/src/registry/codes";
import { wholeProgram } from "../../../diagnostics/src/registry/doctest";
import { entryFromMarkdown } from "../../../diagnostics/src/registry/entry-from-markdown";
import { splitFences } from "../../../diagnostics/src/registry/fences";
import { parseLintListing } from "../../../diagnostics/src/registry/lint-docs";
import { parseLintHelp } from "../../../diagnostics/src/registry/lint-help";
import { findOriginal, withInferredMarks } from "../../../diagnostics/src/registry/originals";
import { maskCommentsAndStrings } from "../../../diagnostics/src/registry/rust-text";

const PIECES = [
  ...[
    "\n",
    "\n\n",
    " ",
    "    ",
    "```",
    "~~~",
    "`",
    "# ",
    "#",
    "[",
    "]",
    "]:",
    "(",
    ")",
    ",",
    "*",
    "_",
    ". ",
    "a",
    "😀",
  ],
  ...[
    "compile_fail",
    "E0001",
    "#![",
    "#[",
    "extern crate ",
    "fn main",
    "{",
    "}",
    ";",
    '"',
    "'",
    "\\",
    'r#"',
    "/*",
    "*/",
    "//",
  ],
  ...["Lint checks\n", "Lint groups\n", "<main>", "<h2>a</h2>", "<ul><li>", "<pre>", "<code>", "<a href=x>"],
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: "grapheme", maxLength: 3 })), { size: "medium" })
  .map((parts) => parts.join(""));
const check = (holds: (input: string) => void) => fc.assert(fc.property(text, holds), { seed: 382, numRuns: 300 });

test("splitting loses no line and numbers each rightly", () =>
  check((markdown) => {
    const [lines, parts] = [markdown.split("\n"), splitFences(markdown)];
    expect(parts.map((part) => part.text).join("\n")).toBe(markdown);
    for (const part of parts) expect(lines.slice(part.line, part.endLine + 1).join("\n")).toBe(part.text);
  }));

test("an entry and its blocks have the same examples, and a title of one short line", () =>
  check((markdown) => {
    const { examples, title } = entryFromMarkdown("E0001", markdown);
    expect(blocksOf(markdown).filter((block) => block.kind === "example")).toMatchObject(examples);
    expect(title).toMatch(/^.{0,202}$/);
  }));

test("wrapping keeps all of an example's text, in order", () =>
  check((source) => {
    const dense = (code: string) => code.replace(/\s/g, "");
    const rest = [...dense(source)].reverse();
    for (const character of dense(wholeProgram(source))) if (character === rest.at(-1)) rest.pop();
    expect(rest).toEqual([]);
    expect(maskCommentsAndStrings(source)).toHaveLength(source.length);
  }));

test("a normalised code stays as it is", () =>
  check((typed) => {
    const code = normalizeCode(typed);
    expect(code && normalizeCode(code)).toBe(code);
    expect(["E0001", "a"]).toEqual(expect.arrayContaining(nearestCodes(typed, ["E0001", "a"])));
  }));

test("a text is its own original, and inferring marks changes no line but a fence's", () =>
  check((body) => {
    const printed = `Start. ${body}\n`;
    expect(findOriginal(printed, `before${printed}after`)).toBe(printed);
    const unfenced = (markdown: string) => markdown.split("\n").filter((line) => !/^\s*(```|~~~)/.test(line));
    expect(unfenced(withInferredMarks("E0001", printed))).toEqual(unfenced(printed));
  }));

test("the lint parsers give only names that can be looked up", () =>
  check((input) => {
    const { lints, groups } = parseLintHelp(input);
    const names = [...[...lints, ...groups].map(({ name }) => name), ...parseLintListing(input).keys()];
    expect(names.map((name) => normalizeCode(name))).toEqual(names);
  }));
