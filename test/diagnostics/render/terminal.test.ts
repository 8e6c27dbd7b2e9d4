import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { terminalMarkdown } from "../../../diagnostics/src/render/terminal-markdown";
import { terminalProblem, type TerminalProblem } from "../../../diagnostics/src/render/terminal-problem";
import { tellStory } from "../../support/stories";
import { checkProgram, rustParser } from "../../support/rustc";

const hostile = fc.string({
  unit: fc.constantFrom(..."\x1b[]\\;0m\x07\x9b\x9d\x9c\r\n\t\b\u202e\u2066a`#", "```\n", "\x1b[31m"),
});
const CONTROL = /[^\P{Cc}\n\t\r]|\r(?!\n)|[\u202e\u2066]/u;

describe("plain text", () => {
  test.each([
    ["\x1b[1;31merror\x1b[0m", "error"],
    ["\x1b]8;;https://example.com\x1b\\link\x1b]8;;\x07", "link"],
    ["\x1b]never closed\nnext", "never closed\nnext"],
    ["a\x9b2Jb\x1b(Bc\b\u202ed\re", "abcde"],
    ["a\tb\r\né🦀\n", "a\tb\r\né🦀\n"],
  ])("of %j", (text, plain) => expect(withoutControls(text)).toBe(plain));

  test("has no control character, whatever went in", () => {
    fc.assert(
      fc.property(hostile, (text) => !CONTROL.test(withoutControls(text))),
      { seed: 6, numRuns: 1000 },
    );
  });
});

describe("an explanation", () => {
  const markdown =
    "#### Moves\n\nA `String` moves.\n\n```compile_fail,E0382\n# fn main() {\n#[derive(Debug)]\nbad();\n# }\n```\nInstead:\n```\ngood();\n```\n\n```text\n# output\n```\n";

  test("labels its examples and drops their hidden lines", () => {
    expect(terminalMarkdown(markdown, false)).toBe(
      "#### Moves\n\nA `String` moves.\n\n  ✗ fails with E0382\n  │ #[derive(Debug)]\n  │ bad();\n\nInstead:\n\n  ✓ compiles\n  │ good();\n\n  │ # output\n",
    );
  });

  test("has no escapes but its own colours", () => {
    expect(terminalMarkdown(markdown, true)).toContain("\x1b[36m`String`\x1b[0m");
    fc.assert(
      fc.property(hostile, (text) => {
        expect(terminalMarkdown(text, false)).not.toMatch(CONTROL);
        expect(terminalMarkdown(text, true)).toBe(terminalMarkdown(withoutControls(text), true));
      }),
      { seed: 6, numRuns: 500 },
    );
  });
});

describe("a problem", () => {
  async function shown(source: string, more: Partial<TerminalProblem> = {}) {
    const { problems, sources } = await checkProgram(source);
    const problem = errorsOf(problems)[0]!;
    const story = tellStory(problem, sources, await rustParser());
    return terminalProblem({
      problem,
      sources,
      story,
      fixes: [],
      displayName: (file) => `src/${file}`,
      colour: false,
      ...more,
    });
  }
  const BORROW =
    'fn main() {\n    let mut all = vec![1];\n    let one = &all[0];\n    all.clear();\n    println!("{one}");\n}';

  test("shows a labelled line that the story has no step for", async () => {
    const text = await shown(
      "fn keep<'de: 'de>(_: &'de str) {}\nfn decode<'de>() {\n    let body = String::new();\n    keep::<'de>(&body);\n}",
    );
    expect(text).toMatch(/2 │ fn decode<'de>\(\) \{\n.*lifetime `'de` defined here/);
  });

  test("leaves out a label that gives two types one name", async () => {
    const text = await shown(
      "fn any<T>() -> std::io::Result<T> { loop {} }\nfn f() -> Result<u8, std::fmt::Error> { any() }",
    );
    expect(text).toContain("std::io::Error");
    expect(text).not.toMatch(/ Error>/);
  });

  test("has its timeline and fixes", async () => {
    const fixes = [
      { title: "Copy the value", cost: "copies a number", verdictText: "compiles", standing: "sound" as const },
      { title: "Leave a `todo!()`", cost: "", verdictText: "", standing: "scaffold" as const },
    ];
    const text = await shown(BORROW, { fixes });
    expect(`\n${text}`).toMatchInlineSnapshot(`
      "
      error[E0502]: cannot borrow \`all\` as mutable because it is also borrowed as immutable
        --> src/main.rs:4:5

        \`one\` borrows \`all\` on line 3 and is still used on line 5, so \`clear()\` cannot borrow \`all\`
        mutably on line 4.

        all
        ╎ one (shared borrow)
        ╎ ╎ clear() (mutable borrow)
        ┃      3 │ let one = &all[0];
        ┃ ●      │            ─── 1. \`one\` borrows \`all\`.
        ┃ │    4 │ all.clear();
        ┃ │ ✗    │ ^^^^^^^^^^^ 2. \`clear()\` cannot borrow \`all\` mutably while \`one\` borrows it.
        ┃ │    5 │ println!("{one}");
        ┃ ●      │            ─── 3. \`one\` is used, so its borrow has to last until here.

        Fixes
        ✓ Copy the value
          compiles · copies a number
        • Leave a \`todo!()\`
          not tried · a scaffold to fill in
      "
    `);
    expect(withoutControls(await shown(BORROW, { fixes, colour: true }))).toBe(text);
  });

  test("has its types aligned", async () => {
    expect(`\n${await shown("pub fn f(all: Vec<u8>) -> Option<Vec<u8>> {\n    all\n}")}`).toMatchInlineSnapshot(`
      "
      error[E0308]: mismatched types
        --> src/main.rs:2:5

        \`f\` has to return \`Option<Vec<u8>>\`, but \`all\` has type \`Vec<u8>\`. The \`Option\` around the value
        is missing.

        1 │ pub fn f(all: Vec<u8>) -> Option<Vec<u8>> {
          │                           ─────────────── \`f\` has to return \`Option<Vec<u8>>\`.
        2 │     all
          │     ^^^ expected \`Option<Vec<u8>>\`, found \`Vec<u8>\`

        expected  Option<Vec<u8>>
        found            Vec<u8>
                  ^^^^^^^       ^
      "
    `);
  });

  test("has its chain of traits", async () => {
    const source = "struct Id;\nfn keep(_: impl Clone) {}\nfn main() {\n    keep(vec![Id]);\n}";
    expect(`\n${await shown(source)}`).toMatchInlineSnapshot(`
      "
      error[E0277]: the trait bound \`Id: Clone\` is not satisfied
        --> src/main.rs:4:10

        \`keep()\` needs \`Vec<Id>\` to implement \`Clone\`, and it does not, because \`Id\` does not.

        4 │ keep(vec![Id]);
          │      ^^^^^^^^

        1. \`keep()\` needs \`Vec<Id>\` to implement \`Clone\`. (src/main.rs:2)
        2. \`Vec<Id>\` implements \`Clone\` only if \`Id\` implements \`Clone\`.
        ✗  \`Id\` does not implement \`Clone\`. (src/main.rs:4)
      "
    `);
  });

  test("has the guide's sentence and the compiler's excerpt when there is no story", async () => {
    expect(`\n${await shown("fn main() {\n    missing();\n}", { summary: "No such name." })}`).toMatchInlineSnapshot(`
      "
      error[E0425]: cannot find function \`missing\` in this scope
        --> src/main.rs:2:5

        No such name.

        2 |     missing();
          |     ^^^^^^^ not found in this scope
      "
    `);
  });

  test.each([
    ["tabs and wide characters", '\t\tlet _ = ("名前\t🦀👩‍👩‍👧e\u0301", name.len());'],
    ["a very long line", `let _ = (${'"名前", '.repeat(3000)}name.len(), ${"1, ".repeat(3000)});`],
  ])("keeps the underline under its code with %s", async (_, line) => {
    const rows = (await shown(`pub fn f(name: String) {\n\tdrop(name);\n${line}\n}`, { width: 72 })).split("\n");
    const under = rows.findIndex((row) => row.includes("^^^^"));
    const columnOf = (row: string, text: string) => stringWidth(row.slice(0, row.indexOf(text)));
    expect(rows[under - 1]).toContain("name.len()");
    expect(columnOf(rows[under]!, "^")).toBe(columnOf(rows[under - 1]!, "name.len()"));
    expect(Math.max(...rows.map((row) => stringWidth(row)))).toBeLessThanOrEqual(72);
  });
});
