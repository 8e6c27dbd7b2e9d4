import { describe, expect, test } from "vitest";
import { addEntry } from "../../../diagnostics/src/authoring/add-entry";
import type { Rule } from "../../../diagnostics/src/authoring/finding";
import { fixesFor } from "../../../diagnostics/src/authoring/quick-fixes";
import { RETIRED_NOTE } from "../../../diagnostics/src/registry/entry-from-markdown";
import { applied, findingsOf, indexed, type Files } from "./in-memory";
import { explanation, fenced, longEntry, longMacro, numberedList } from "./samples";

function offered(files: Files, rule: Rule) {
  const { findings, registry } = indexed(files)!;
  return fixesFor(
    findings.find((finding) => finding.rule === rule)!,
    registry,
  );
}

/** Applies a fix, which must leave the registry with no finding. */
function mended(files: Files, rule: Rule, title: string) {
  const fixes = offered(files, rule);
  expect(fixes.map((fix) => fix.title)).toContain(title);
  const result = applied(
    files,
    fixes.find((fix) => fix.title === title)!,
  );
  expect(findingsOf(result)).toEqual([]);
  return result;
}

describe("rewrap", () => {
  const words = (count: number) => Array(count).fill("cog-wheel").join(" ");
  const PAGE = "error_codes/E0001.md";

  test.each([
    ["a paragraph", `${words(9)}\n${words(1)}`, `${words(8)}\n${words(2)}`],
    ["one item of a list", `- a\n- ${words(9)}\n- b`, `- a\n- ${words(7)}\n  ${words(2)}\n- b`],
    ["a quotation", `> ${words(9)}`, `> ${words(7)}\n> ${words(2)}`],
    ["without starting a list", `${words(8)} - end`, `${words(7)}\ncog-wheel - end`],
    ["up to a hard break", `${words(9)}  \nnext`, `${words(8)}\n${words(1)}  \nnext`],
  ])("%s", (_, before, after) => {
    const page = (prose: string) => `${prose}\n\n${explanation("E0001")}`;
    expect(mended({ [PAGE]: page(before) }, "long-line", "Rewrap the paragraph")).toEqual({ [PAGE]: page(after) });
  });

  test("is not offered for one long word", () => {
    expect(offered({ [PAGE]: "x".repeat(90) }, "long-line")).toEqual([]);
  });
});

test("adds the code to a fence, ahead of its remark", () => {
  const file = (info: string) => ({
    "diagnostics.rs": longMacro(longEntry("E0001", fenced("", "ok") + fenced(info, "x"))),
  });
  const result = mended(file("compile_fail (old)"), "no-failing-example", "Add E0001 to the `compile_fail` fence");
  expect(result).toEqual(file("compile_fail,E0001 (old)"));
});

test("starts and ends a text with a new line", () => {
  const before = longMacro(`E0001: r##"${explanation("E0001").trim()}"##,\n`);
  expect(mended({ "diagnostics.rs": before }, "missing-newline", "Start and end the text with a new line")).toEqual({
    "diagnostics.rs": longMacro(longEntry("E0001")),
  });
});

describe("mark as retired", () => {
  const retired = `${RETIRED_NOTE}\n\n${explanation("E0002").replace("compile_fail,E0002", "ignore (no longer emitted)")}`;
  const macro = (second: string) => ({ "lib.rs": "E0001", "diagnostics.rs": longMacro(longEntry("E0001"), second) });
  const pages = (second: string) => ({
    "lib.rs": "E0001",
    "errors/E0001.md": explanation("E0001"),
    "errors/E0002.md": second,
  });

  test("in a macro", () => {
    expect(mended(macro(longEntry("E0002")), "never-emitted", "Mark E0002 as retired")).toEqual(
      macro(longEntry("E0002", retired)),
    );
  });

  test("on a page", () => {
    expect(mended(pages(explanation("E0002")), "never-emitted", "Mark E0002 as retired")).toEqual(pages(retired));
  });

  test.each([
    ["E0002, // note\n", "// E0002, // note\n"],
    ["E0002 ", "/* E0002 */ "],
  ])("a short entry: %j", (before, after) => {
    expect(mended(macro(before), "never-emitted", "Mark E0002 as retired by commenting it out")).toEqual(macro(after));
  });
});

describe("add an entry", () => {
  test("for a code that is used, or with the next free code in its place", () => {
    const files = { "lib.rs": "(E0001, E0050)", "diagnostics.rs": longMacro(longEntry("E0001")) };
    expect(mended(files, "unregistered-code", "Add an entry for E0050")["lib.rs"]).toBe("(E0001, E0050)");
    const title = "Add an entry with the next free code, E0002, and use it here";
    expect(mended(files, "unregistered-code", title)["lib.rs"]).toBe("(E0001, E0002)");
  });

  test("never revives a withdrawn code", () => {
    const files = { "lib.rs": "(E0001, E0002)", "diagnostics.rs": longMacro(longEntry("E0001"), "// E0002,\n") };
    expect(offered(files, "unregistered-code").map(({ title }) => title)).toEqual([
      "Add an entry with the next free code, E0003, and use it here",
    ]);
  });

  test.each(["", " // note"])("after a last entry with no comma%s", (note) => {
    const files = { "diagnostics.rs": longMacro(`${longEntry("ABC0001").replace(/,\n$/, note)}\n`) };
    const result = applied(files, addEntry(indexed(files)!.registry, "ABC0002")[0]!);
    expect([[...indexed(result)!.entries.keys()], findingsOf(result)]).toEqual([["ABC0001", "ABC0002"], []]);
  });

  test.each([
    ["numbers", (code: string) => `${code.slice(1)},`],
    ["pairs", (code: string) => `${code}: ${code.slice(1)},`],
    ["includes", (code: string) => `${code}: include_str!("./error_codes/${code}.md"),`],
  ])("as a page, and in order in a list of %s", (form, line) => {
    const list = (...codes: string[]) =>
      form === "includes"
        ? `register_diagnostics! {\n${codes.map(line).join("\n")}\n}`
        : numberedList(...codes.map(line));
    const pages = { "error_codes/E0002.md": explanation("E0002"), "error_codes/E0009.md": explanation("E0009") };
    const files = { "lib.rs": list("E0002", "E0009"), "emit.rs": "E0002; E0005; E0009", ...pages };
    const result = mended(files, "unregistered-code", "Add an entry for E0005");
    expect(result["lib.rs"]).toBe(list("E0002", "E0005", "E0009"));
    expect(result["error_codes/E0005.md"]).toContain("```compile_fail,E0005");

    const unlisted = { "lib.rs": list("E0009"), ...pages };
    expect(mended(unlisted, "unlisted-page", "Add E0002 to the list of codes")["lib.rs"]).toBe(list("E0002", "E0009"));
  });
});
