import { describe, expect, test } from "vitest";
import { parseRegistryFile } from "../../../diagnostics/src/registry/formats/parse-registry-file";
import { assembleRegistry, entryOf, nextFreeCode } from "../../../diagnostics/src/registry/formats/registry";
import { explanation, longEntry, longMacro, numberedList } from "../authoring/samples";

function read(text: string) {
  const file = parseRegistryFile("diagnostics.rs", text);
  const registry = assembleRegistry([file]);
  const entries = [...registry.records.values()].flatMap(({ main }) => entryOf(main.declaration) ?? []);
  const damage = file.damage.map(({ start, message }) => `${file.lines.positionAt(start).line + 1}: ${message}`);
  return { registry, entries, damage, statuses: entries.map(({ code, status }) => `${code} ${status}`) };
}

describe("macros", () => {
  test("reads a long entry with its example", () => {
    expect(read(longMacro(longEntry("E0001"))).entries).toEqual([
      {
        code: "E0001",
        title: "A widget of kind E0001 was misused.",
        status: "active",
        markdown: explanation("E0001"),
        examples: [{ source: "widget!();", expect: "fail", codes: ["E0001"], hiddenLines: [] }],
      },
    ]);
  });

  test("reads short, commented-out and merged entries, but no other comment", () => {
    const { entries, damage } = read(`register_diagnostics! {
    // E0002 // merged with E0001
//  E0003,
//  E0004, // replaced by 412
    // E0005 is kept free for the new parser.
    E0006, // a gear has no teeth,
           // or too many
    /* E0007, */ E0008,
//  E0009, // split in
//         // two
    E0010 // the last needs no comma
}`);
    expect(damage).toEqual([]);
    expect(entries.map(({ code, status, title }) => [code, status, title])).toEqual([
      ["E0002", "removed", "merged with E0001"],
      ["E0003", "removed", "This code has been removed."],
      ["E0004", "removed", "replaced by E0412"],
      ["E0006", "unexplained", "a gear has no teeth, or too many"],
      ["E0007", "removed", "This code has been removed."],
      ["E0008", "unexplained", "This code has no long explanation."],
      ["E0009", "removed", "split in two"],
      ["E0010", "unexplained", "the last needs no comma"],
    ]);
  });

  test.each([
    ["the macro that held both kinds", `register_diagnostics! {\n${longEntry("E0001")};\n    E0002,\n}`],
    [
      "round brackets and a path",
      `syntax::register_long_diagnostics!(${longEntry("E0001")});\nregister_diagnostics![E0002];`,
    ],
    ["one call per code", `register_diagnostic!(E0001, r#"\nText.\n"#);\nregister_diagnostic! { E0002 }`],
    ["everything on one line", `register_diagnostics! { E0001: r"Text."; E0002 }`],
  ])("reads %s", (_, text) => {
    expect(read(text)).toMatchObject({ statuses: ["E0001 active", "E0002 unexplained"], damage: [] });
  });

  test("reads the escapes of an ordinary string", () => {
    const { entries } = read(String.raw`register_long_diagnostics! { ABC0042: "\nA \"cog\" \u{1F600} slip\
        ped.\n" }`);
    expect(entries).toMatchObject([{ code: "ABC0042", markdown: 'A "cog" 😀 slipped.\n' }]);
  });

  test("lets a text quote brackets, comments and an entry with shorter delimiters", () => {
    const markdown = `Write this:\n\n}\n// E0003,\nE0002: r#"\ntext\n"#,\n`;
    expect(read(longMacro(longEntry("E0001", markdown)))).toMatchObject({ entries: [{ markdown }], damage: [] });
  });

  test("passes over macro definitions, comments and strings", () => {
    const text = `macro_rules! register_diagnostics { ($($code:tt),*) => ($(register_diagnostic! { $code })*) }
// register_diagnostics! { E0001 }
const SAMPLE: &str = "
register_diagnostics! { E0002 }";`;
    expect(parseRegistryFile("diagnostics.rs", text)).toMatchObject({ declarations: [], damage: [], macros: [] });
  });

  test("reads today's list, where a live code outranks a comment that withdraws it", () => {
    const text = `${numberedList("0001,", "0003, // a note")}\n// Gone:\n//  E0002, // merged into E0001\n//  E0003,\n`;
    expect(read(text).statuses).toEqual(["E0001 unexplained", "E0002 removed", "E0003 unexplained"]);
  });

  test("never offers a withdrawn code as the next free one", () => {
    const { registry } = read("register_diagnostics! {\nE0001,\n// E0007,\nABC9999,\nABC0001 }");
    expect(["E", "ABC", "X"].map((prefix) => nextFreeCode(registry, prefix))).toEqual(["E0008", "ABC0002", "X0001"]);
  });
});

describe("a damaged entry is reported on its line, and the rest load", () => {
  const around = (entry: string) =>
    `register_long_diagnostics! {\nE0001: "\nOne.\n",\n${entry}\n${longEntry("E0003")}}\n`;
  const whole = ["E0001 active", "E0003 active"];

  test.each([
    ["no closing quote", 'E0002: r##"\nTwo.\n', '5: The text of E0002 is never closed. End it with `"##,`.'],
    ["too few closing marks", 'E0002: r##"\nTwo.\n"#,', '5: The text of E0002 is never closed. End it with `"##,`.'],
    [
      "too many opening marks",
      'E0002: r###"\nTwo.\n"##,',
      '5: The text of E0002 is never closed. End it with `"###,`.',
    ],
    ["an open ordinary string", 'E0002: "\nTwo.\n', '5: The text of E0002 is never closed. End it with `",`.'],
    ["no text", "E0002: ,", '5: A string or `include_str!("…")` should follow `E0002:`.'],
    ["no opening quote", 'E0002: r##\nTwo.\nfn f() {\n}\n\nMore.\n"##,', "5: A string or"],
    [
      "its closing quote inside",
      'E0002: r#"\nSay r#"hi"# then\nfn f() {\n}\n"#,',
      "5: A comma should follow E0002, but `then`",
    ],
    ["a short code", 'E002: r##"\nTwo.\n}\n"##,', "5: `E002` is not an error code."],
    ["a merge marker", "<<<<<<< HEAD", "5: `<<<<<<<` is not an error code."],
  ])("%s", (_, entry, message) => {
    expect(read(around(entry))).toMatchObject({ statuses: whole, damage: [expect.stringContaining(message)] });
  });

  test.each([
    ['E0002: r##"\nTwo.\n"##', "5: A comma is missing after E0002."],
    ['E0002 r##"\nTwo.\n"##,', "5: A colon is missing between E0002 and its text."],
  ])("a slip in punctuation loses nothing: %j", (entry, message) => {
    expect(read(around(entry))).toMatchObject({
      statuses: ["E0001 active", "E0002 active", "E0003 active"],
      damage: [message],
    });
  });

  test("an open text at the end of one macro does not swallow the next", () => {
    const { statuses, damage } = read(
      `${longMacro(longEntry("E0001"), 'E0002: r##"\nTwo.\n')}\nregister_diagnostics! {\nE0003,\n}`,
    );
    expect(statuses).toEqual(["E0001 active", "E0003 unexplained"]);
    expect(damage).toEqual(['10: The text of E0002 is never closed. End it with `"##,`.']);
  });

  test("a file that is cut off keeps what it has", () => {
    expect(read("\nregister_diagnostics! {\nE0001,\n")).toMatchObject({
      statuses: ["E0001 unexplained"],
      damage: ["2: This macro call is never closed. Add its closing bracket."],
    });
  });
});
