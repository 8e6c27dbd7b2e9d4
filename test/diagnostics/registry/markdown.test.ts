import { describe, expect, test } from "vitest";
import { blocksOf } from "../../../diagnostics/src/registry/blocks";
import { RETIRED_NOTE, entryFromMarkdown } from "../../../diagnostics/src/registry/entry-from-markdown";
import { parseFenceAttributes } from "../../../diagnostics/src/registry/fence-attributes";
import { fencesOf, splitFences } from "../../../diagnostics/src/registry/fences";

const F = "```";

describe("fences", () => {
  test("gives each part its lines", () => {
    const parts = splitFences(`Intro.\n\n${F}compile_fail,E0001\nlet a;\nlet b;\n${F}\nAfter.`);
    expect(parts.map(({ kind, line, endLine }) => [kind, line, endLine])).toEqual([
      ["prose", 0, 1],
      ["fence", 2, 5],
      ["prose", 6, 6],
    ]);
    expect(parts[1]).toMatchObject({ info: "compile_fail,E0001", body: "let a;\nlet b;", open: false });
  });

  test("takes a list item's indentation off its example", () =>
    expect(fencesOf(`1. Do:\n\n    ${F}\n    if a {\n        b\n    }\n    ${F}`)).toMatchObject([
      { indent: "    ", body: "if a {\n    b\n}", open: false },
    ]));

  test("reports a fence that is never closed", () =>
    expect(fencesOf(`${F}\nlet a;\n${F}compile_fail\nlet b;`)).toMatchObject([{ line: 0, endLine: 3, open: true }]));

  test("a longer fence holds a shorter one, and inline code is no fence", () => {
    expect(fencesOf(`${F}\`text\n${F}\nx\n${F}\n${F}\``)).toMatchObject([{ body: `${F}\nx\n${F}`, open: false }]);
    expect(fencesOf(`${F}inline${F} code`)).toEqual([]);
  });

  test.each([
    ["", { isRust: true, compileFail: false, unknown: [] }],
    ["edition2018,compile_fail,E0001", { isRust: true, compileFail: true, codes: ["E0001"], edition: "2018" }],
    ["compile_fail,E0451, ABC0042", { codes: ["E0451", "ABC0042"], unknown: [] }],
    [
      "ignore (needs two crates, sadly)",
      { isRust: true, ignore: true, reason: "needs two crates, sadly", unknown: [] },
    ],
    ["ignore(pseudo code),edition2021", { ignore: true, reason: "pseudo code", edition: "2021", unknown: [] }],
    ["no_run,should_panic", { isRust: true, noRun: true, shouldPanic: true }],
    ["toml", { isRust: false, language: "toml", unknown: [] }],
    ["text,ignore", { isRust: false, unknown: [] }],
    ["compile-fail,E0001", { isRust: false, unknown: ["compile-fail"] }],
    ["compile_fail,e0001,edition2019", { isRust: true, codes: [], unknown: ["e0001", "edition2019"] }],
  ])("reads the attributes %j", (info, attributes) => expect(parseFenceAttributes(info)).toMatchObject(attributes));
});

describe("entries", () => {
  test("has each Rust example, with its marks and hidden lines", () => {
    const markdown = `A crate was shipped twice.\n\n${F}compile_fail,E0001,edition2018\n# struct A;\n#\n#[derive(A)]\n## kept\n${F}\n\n${F}sh\nls\n${F}\n\n${F}ignore\nx\n${F}\n${F}no_run\nloop {}\n${F}\n`;
    expect(entryFromMarkdown("E0001", markdown)).toEqual({
      code: "E0001",
      title: "A crate was shipped twice.",
      status: "active",
      markdown,
      examples: [
        {
          source: "struct A;\n\n#[derive(A)]\n# kept",
          expect: "fail",
          codes: ["E0001"],
          edition: "2018",
          hiddenLines: [0, 1],
        },
        { source: "x", expect: "ignore", codes: [], hiddenLines: [] },
        { source: "loop {}", expect: "pass", codes: [], hiddenLines: [] },
      ],
    });
  });

  test.each([
    ["\nA sentence over\ntwo lines. A second one.", "A sentence over two lines."],
    ["Use `a. b` here, e.g. in a loop. More.", "Use `a. b` here, e.g. in a loop."],
    ["A [`Drop`][d] on a **foreign** [type](x), as in `a[0]`:", "A `Drop` on a foreign type, as in `a[0]`."],
    [`Erroneous code example:\n\n${F}\nx\n${F}\n\nIt is too late.`, "It is too late."],
    [`${RETIRED_NOTE}\n\nIt was too early.`, "It was too early."],
    [`${RETIRED_NOTE}\n`, "This error code is no longer emitted by the compiler."],
  ])("the title of %j", (markdown, title) => expect(entryFromMarkdown("E0001", markdown).title).toBe(title));

  test.each([
    [`\n${RETIRED_NOTE}\n\nText.`, "retired"],
    [`#### This one is internal.\n${RETIRED_NOTE}\n`, "retired"],
    ["A dot is no longer allowed.\n\nThis error is no longer emitted for commas.", "active"],
    [" \n", "unexplained"],
  ])("the status of %j", (markdown, status) => expect(entryFromMarkdown("E0001", markdown).status).toBe(status));
});

describe("blocks", () => {
  test("keeps what is not Rust in the prose", () =>
    expect(blocksOf(`One.\n\n${F}toml\na = 1\n${F}\n\n${F}\n# let a = 1;\na;\n${F}\n\nTwo.\n`)).toEqual([
      { kind: "prose", markdown: `One.\n\n${F}toml\na = 1\n${F}` },
      { kind: "example", source: "let a = 1;\na;", expect: "pass", codes: [], hiddenLines: [0] },
      { kind: "prose", markdown: "Two." },
    ]));

  test("moves a link's definition to the prose that uses it", () => {
    const blocks = blocksOf(`See [the Book][Book].\n\n${F}\nx\n${F}\n\n[book]: https://example.com/\n`);
    expect(blocks.map((block) => block.kind)).toEqual(["prose", "example"]);
    expect(blocks[0]).toEqual({ kind: "prose", markdown: "See [the Book][Book].\n\n[book]: https://example.com/" });
  });

  test("the rest of a list item does not turn into indented code", () =>
    expect(blocksOf(`1.  Do:\n\n    ${F}\n    x\n    ${F}\n\n    Then rest.\n\n2.  Next\n    step`).at(-1)).toEqual({
      kind: "prose",
      markdown: "Then rest.\n\n2.  Next\n    step",
    }));

  test.each([
    ["", "#![feature(never_type)]", "Needs a nightly compiler."],
    ["", "// Add #![feature(never_type)] here.", undefined],
    ["", '#[cfg(target_arch = "x86_64")] fn f() {}', "Written for an x86 target."],
    ["ignore (needs-two-crates)", "extern crate other;", "Its author notes: needs two crates."],
  ])("the caveat of %j %j", (info, source, caveat) =>
    expect((blocksOf(`${F}${info}\n${source}\n${F}`)[0] as { caveat?: string }).caveat).toBe(caveat),
  );
});
