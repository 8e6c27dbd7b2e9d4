import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Drift } from "../../../diagnostics/src/compiler/drift";
import { applyChanges, applyToSavedText } from "../../../diagnostics/src/compiler/edits";
import { EditorText, LineIndex, cleanText, savedOffsets } from "../../../diagnostics/src/compiler/positions";
import { decodeText } from "../../../server/src/system/decode-text";

const SEEDED = { seed: 1, numRuns: 300 };
const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: "binary", maxLength: 1 }),
    fc.constantFrom("\n", "\r\n", "\r", "\t", "😀", "\uFEFF", "e\u0301"),
  ),
});
const boundaries = (text: string) => [
  0,
  ...Array.from(text.matchAll(/./gsu), (match) => match.index + match[0].length),
];

describe("positions", () => {
  test("round-trip through the editor's and the compiler's counting", () =>
    fc.assert(
      fc.property(anyText, (saved) => {
        const index = new LineIndex(cleanText(saved));
        for (const offset of boundaries(index.text)) {
          expect(index.offsetAt(index.positionAt(offset))).toBe(offset);
          expect(index.offsetAtCompilerPosition(index.compilerPositionAt(offset))).toBe(offset);
        }
      }),
      SEEDED,
    ));

  test("agree with the protocol's own document on the text as saved", () =>
    fc.assert(
      fc.property(anyText, (saved) => {
        const [text, document, toSaved] = [
          new EditorText(saved),
          TextDocument.create("", "", 0, saved),
          savedOffsets(saved),
        ];
        for (const offset of boundaries(text.clean))
          expect(text.positionAt(offset)).toEqual(document.positionAt(toSaved(offset)));
      }),
      SEEDED,
    ));
});

describe("edits", () => {
  test("new lines end like their neighbours, and the rest of the file keeps its bytes", () => {
    const changes = [
      { start: 0, end: 0, text: "use a;\n" },
      { start: 3, end: 3, text: "\nx" },
      { start: 5, end: 5, text: "\ny" },
    ];
    expect(applyToSavedText("\uFEFFa\r\nb\nc", changes)).toBe("\uFEFFuse a;\r\na\r\nb\nx\nc\ny");
  });

  test("overlapping edits are refused", () => {
    expect(() =>
      applyChanges("abcd", [
        { start: 0, end: 2, text: "" },
        { start: 1, end: 3, text: "" },
      ]),
    ).toThrow("overlaps");
  });

  test("an edit moved across later typing lands on the same text, or is withdrawn", () => {
    const line = fc.constantFrom("drop(a);", "drop(b);", "let a = 1;", "}", "", "    f(a, b);");
    const typing = fc.record({
      at: fc.nat(),
      removed: fc.nat(6),
      text: fc.constantFrom("", "x", "\n", "drop(a);\n", "take(v);\n", "😀"),
    });
    let carried = 0;
    fc.assert(
      fc.property(
        fc.array(line, { maxLength: 6 }),
        fc.array(line, { maxLength: 6 }),
        fc.array(typing, { maxLength: 3 }),
        (above, below, typed) => {
          const checked = [...above, "take(v);", ...below].join("\n");
          const start = checked.indexOf("take(v)") + 5;
          // Each character carries its old offset, so the true new place is known.
          const cells = checked.split("").map((unit, origin) => ({ unit, origin }));
          for (const { at, removed, text } of typed)
            cells.splice(at % (cells.length + 1), removed, ...text.split("").map((unit) => ({ unit, origin: -1 })));
          const current = cells.map(({ unit }) => unit).join("");
          const moved = new Drift(checked, current).carry({ start, end: start + 1 });
          if (!moved) return;
          carried++;
          expect(current.slice(moved.start - 5, moved.end + 2)).toBe("take(v);");
          // Where the very same line was typed again, only a single such line makes the answer unique.
          if (typed.every(({ text }) => !text.includes("take"))) expect(cells[moved.start]!.origin).toBe(start);
          else expect(current.split("\n").filter((text) => text === "take(v);")).toHaveLength(1);
        },
      ),
      { ...SEEDED, numRuns: 2000 },
    );
    expect(carried).toBeGreaterThan(500);
  });

  test("an underline grows with typing inside it, and moves with typing before it", () => {
    expect(new Drift("let total = 1;\n", "// x\nlet totaal = 1;\n").follow({ start: 12, end: 13 })).toEqual({
      start: 18,
      end: 19,
    });
    expect(new Drift("let total = 1;\n", "let totaal = 1;\n").follow({ start: 4, end: 9 })).toEqual({
      start: 4,
      end: 10,
    });
  });
});

describe("decoding", () => {
  const text = "error[E0382]: café €\r\n";
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-8 cut inside a character", Buffer.from(`${text}€`).subarray(0, -1)],
    ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16LE with no mark", Buffer.from(text, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
  ])("reads %s", (_name, bytes) => expect(decodeText(bytes)).toBe(text));

  test("never throws", () =>
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => typeof decodeText(bytes) === "string"),
      SEEDED,
    ));
});
