import { describe, expect, test } from "vitest";
import { RETIRED_NOTE } from "../../../diagnostics/src/registry/entry-from-markdown";
import { findingsOf, indexed } from "./in-memory";
import { explanation, fenced, longEntry, longMacro, numberedList } from "./samples";

const LONG = "word ".repeat(16) + "x";
const ofPage = (markdown: string) => findingsOf({ "error_codes/E0001.md": markdown }).map((row) => row.slice(21));

describe("texts", () => {
  test("a sound registry has no findings", () => {
    expect(findingsOf({ "diagnostics.rs": longMacro(longEntry("E0001"), longEntry("ABC0042")) })).toEqual([]);
  });

  test.each([
    ["no example", "Text.\n", true],
    ["a fence with no code", fenced("compile_fail", "x"), true],
    ["a fence with another code", fenced("compile_fail,E0002", "x"), true],
    ["an ignored example with no reason", fenced("ignore", "x"), true],
    ["an ignored example with a reason", fenced("ignore (needs two crates)", "x"), false],
    ["attributes in another order", fenced("edition2018,E0001,compile_fail", "x"), false],
    ["a retired code", `${RETIRED_NOTE}\n\nText.\n`, false],
  ])("a failing example: %s", (_, markdown, isReported) => {
    expect(ofPage(markdown)).toEqual(isReported ? ["1 E0001 no-failing-example"] : []);
  });

  test("unknown attributes and open fences sit on the fence's line", () => {
    const more = [fenced("compile-fail", "x"), fenced("toml", "x"), fenced("rust,no_rn", "x"), "```\nopen\n"];
    expect(ofPage(explanation("E0001") + more.join(""))).toEqual([
      "6 E0001 unknown-fence-attribute",
      "12 E0001 unknown-fence-attribute",
      "15 E0001 open-fence",
    ]);
  });

  test("only prose that can be wrapped is held to 80 columns", () => {
    const address = `https://example.org/${"a".repeat(80)}`;
    const exempt = [
      "😀".repeat(80),
      `# ${LONG}`,
      `| ${LONG} |`,
      `[name]: ${address}`,
      `See [this](${address}).`,
      `    ${LONG}`,
    ];
    const markdown = [LONG, `- ${LONG}`, ...exempt, fenced("compile_fail,E0001", LONG)].join("\n\n");
    expect(ofPage(markdown)).toEqual(["1 E0001 long-line", "3 E0001 long-line"]);
  });

  test("a macro's text starts and ends with a new line", () => {
    const text = longMacro(`E0001: r##"${explanation("E0001")}"##,`, `E0002: r##"\n${explanation("E0002")}End."##,\n`);
    expect(findingsOf({ "diagnostics.rs": text })).toEqual([
      "diagnostics.rs:2 E0001 missing-newline",
      "diagnostics.rs:14 E0002 missing-newline",
    ]);
  });

  test("a finding in a string with escapes lands on the line that holds it", () => {
    const text = longMacro(`E0001: "\\nOne.\\n\\n\\\n${LONG}\\n",\n`);
    expect(findingsOf({ "diagnostics.rs": text })).toEqual([
      "diagnostics.rs:2 E0001 no-failing-example",
      "diagnostics.rs:3 E0001 long-line",
    ]);
  });
});

describe("declarations", () => {
  test("several files make one registry", () => {
    const files = {
      "a/diagnostics.rs": longMacro(longEntry("E0001")),
      "b/diagnostics.rs": `${longMacro(longEntry("E0001"))}register_diagnostics! {\nE0002,\n// E0001,\n}`,
    };
    expect(findingsOf(files)).toEqual([
      "b/diagnostics.rs:2 E0001 duplicate-code",
      "b/diagnostics.rs:11 E0002 no-explanation",
    ]);
    expect(indexed(files)!.findings[0]!.message).toBe(
      "E0001 is defined twice: here, and on line 2 of a/diagnostics.rs.",
    );
  });

  test.each([
    [
      "numbers",
      numberedList("0001,", "0001,", "0002,"),
      ["lib.rs:5 E0001 duplicate-code", "lib.rs:6 E0002 no-explanation"],
    ],
    ["pairs", numberedList("E0001: 0001,", "E0002: 0002,"), ["lib.rs:5 E0002 no-explanation"]],
    [
      "includes",
      'register_diagnostics! {\nE0001: include_str!("./error_codes/E0001.md"),\nE0002: include_str!("./error_codes/E0002.md"),\n}',
      ["lib.rs:3 E0002 damaged-entry"],
    ],
  ])("pages are held to a list of %s", (_, list, findings) => {
    const pages = { "error_codes/E0001.md": explanation("E0001"), "error_codes/E0003.md": explanation("E0003") };
    expect(findingsOf({ "lib.rs": list, ...pages })).toEqual([
      "error_codes/E0003.md:1 E0003 unlisted-page",
      ...findings,
    ]);
  });

  test("includes nothing but Markdown", () => {
    const files = {
      "diagnostics.rs": 'register_diagnostics! { E0001: include_str!("notes.rs") }',
      "notes.rs": "private",
    };
    expect(findingsOf(files)).toEqual(["diagnostics.rs:1 E0001 damaged-entry"]);
    expect(indexed(files)!.entries.size).toBe(0);
  });

  test("numbered documents and ordinary modules are no registry", () => {
    expect(indexed({ "rfcs/RFC0001.md": "Text.", "src/diagnostics.rs": "fn report() {}" })).toBeUndefined();
  });
});

describe("uses", () => {
  const registry = (prefix: string) =>
    longMacro(
      longEntry(`${prefix}0001`),
      longEntry(`${prefix}0002`),
      longEntry(`${prefix}0003`, `${RETIRED_NOTE}\n`),
      `// ${prefix}0004,\n`,
    );

  test("emitted codes are held to the registry, and the registry to them", () => {
    const source = `fn f() {
    struct_span_err!(sess, span, E0001, "E0777 is only quoted");
    // E0002 and E0888 are only mentioned.
    #[diag(name, code = E0003)] struct Retired;
    (E0004, E0999, XE0998, 0xE0997, ABC0001);
}`;
    expect(findingsOf({ "diagnostics.rs": registry("E"), "check.rs": source, "tests/ui.rs": "E0002; E0996;" })).toEqual(
      [
        "check.rs:4 E0003 retired-but-emitted",
        "check.rs:5 E0004 unregistered-code",
        "check.rs:5 E0999 unregistered-code",
        "diagnostics.rs:10 E0002 never-emitted",
      ],
    );
  });

  test("a team's own prefix is emitted from a string too", () => {
    const source = 'fn f() { fail("ABC0001: no"); fail("[ABC0002]"); fail("ABC0009"); }';
    expect(findingsOf({ "diagnostics.rs": registry("ABC"), "lib.rs": source })).toEqual([
      "lib.rs:1 ABC0009 unregistered-code",
    ]);
  });

  test("nothing is said of uses where no source emits a code", () => {
    const files = { "main.rs": '// E0999\nconst OUTPUT: &str = "error[E0998]";', "ui.stderr": "error[E0997]" };
    expect(findingsOf({ "diagnostics.rs": registry("E"), ...files })).toEqual([]);
  });

  test("in rustc's checkout, only the compiler and rustdoc emit", () => {
    const crate = "compiler/rustc_error_codes/src";
    const files = {
      [`${crate}/lib.rs`]: numberedList("0001,", "0002,", "0003,"),
      ...Object.fromEntries(
        ["E0001", "E0002", "E0003"].map((code) => [`${crate}/error_codes/${code}.md`, explanation(code)]),
      ),
      "compiler/rustc_parse/src/lib.rs": "E0001",
      "src/librustdoc/lib.rs": "E0002",
      "src/tools/other/src/lib.rs": "E0003; E0999",
    };
    expect(findingsOf(files)).toEqual([`${crate}/error_codes/E0003.md:1 E0003 never-emitted`]);
  });
});
