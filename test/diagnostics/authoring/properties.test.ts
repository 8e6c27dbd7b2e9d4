import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { paragraphsOf, rewrap } from "../../../diagnostics/src/authoring/prose";
import { fixesFor } from "../../../diagnostics/src/authoring/quick-fixes";
import { parseRegistryFile } from "../../../diagnostics/src/registry/formats/parse-registry-file";
import { applied, indexed } from "./in-memory";
import { longEntry, longMacro } from "./samples";

const SEEDED = { seed: 5, numRuns: 300 };
const PIECES = [
  ...[
    "register_long_diagnostics! {",
    "register_diagnostics!(",
    "$macro!(",
    "}",
    ")",
    ";",
    ":",
    ",",
    " ",
    "\n",
    "\n",
    "\r",
  ],
  ...["E0001", "E0002: ", "ABC0003", "0004", 'r##"', '"##', 'r"', '"', "\\", "\\n", "//", "/*", "*/", 'include_str!("'],
  ...["```", "```compile_fail", "- ", "> ", "word ".repeat(17), "😀", "\0"],
];
const scraps = fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: "binary", maxLength: 3 })), {
  maxLength: 60,
  size: "max",
});

test("any text is read, linted and offered fixes that apply", () => {
  fc.assert(
    fc.property(scraps, scraps, (rust, page) => {
      const files = {
        "diagnostics.rs": `register_diagnostics! {${rust.join("")}`,
        "errors/E0009.md": page.join(""),
        "lib.rs": "E0777",
      };
      const { registry, findings } = indexed(files)!;
      for (const { declarations, damage, lines } of registry.files) {
        for (const { start, end } of [...declarations, ...damage])
          expect(0 <= start && start <= end && end <= lines.text.length).toBe(true);
      }
      for (const fix of findings.flatMap((finding) => fixesFor(finding, registry)))
        expect(applied(files, fix)).not.toEqual(files);
    }),
    SEEDED,
  );
});

test("whatever is cut out of one entry, the others load as they were", () => {
  const [first, middle, last] = [longEntry("E0001"), longEntry("E0002"), longEntry("E0003")];
  const others = (text: string) =>
    parseRegistryFile("diagnostics.rs", text)
      .declarations.filter(({ code }) => code !== "E0002")
      .map(({ code, body }) => [code, body?.markdown]);
  const place = fc.nat(middle.length);
  fc.assert(
    fc.property(place, place, (a, b) => {
      const cut = middle.slice(0, Math.min(a, b)) + middle.slice(Math.max(a, b));
      expect(others(longMacro(first, cut, last))).toEqual(others(longMacro(first, last)));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test("rewrapping never changes what a paragraph renders as", () => {
  const markdown = new MarkdownIt();
  const rendered = (text: string) => markdown.render(text).replace(/\s+/g, " ");
  const word = fc.constantFrom(
    "a",
    "gear",
    "`x y`",
    "*teeth*",
    "-",
    "+",
    "1.",
    "#",
    ">",
    "===",
    "C:\\",
    "[a]:",
    "w".repeat(30),
  );
  fc.assert(
    fc.property(
      fc.constantFrom("", "- ", "10. ", "> ", "> * "),
      fc.array(word, { maxLength: 60, size: "max" }),
      (lead, words) => {
        const text = `${lead}Start ${words.join(" ")} end`;
        const [paragraph] = paragraphsOf({ kind: "prose", line: 0, endLine: 0, text });
        expect(rendered(rewrap(paragraph!))).toBe(rendered(text));
      },
    ),
    SEEDED,
  );
});
