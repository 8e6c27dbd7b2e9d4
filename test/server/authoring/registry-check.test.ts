import { truncateSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { loadRegistry } from "../../../server/src/authoring/load-registry";
import { LIMITS } from "../../../server/src/system/limits";
import { errata } from "../../support/cli";
import { temporaryFolder, type Files } from "../../support/project";
import { explanation, fenced, longEntry, longMacro, numberedList } from "../../diagnostics/authoring/samples";

const check = (files: Files, ...args: string[]) =>
  errata(["registry", "check", ...args], { cwd: temporaryFolder(files) });

describe("errata registry check", () => {
  test("exits 0 on a sound registry, and says that uses were not checked", async () => {
    expect(await check({ "any.rs": longMacro(longEntry("ABC0042")) }, "any.rs")).toMatchObject({
      exitCode: 0,
      stdout: "No findings in 1 entry. No source here emits these codes, so their uses were not checked.\n",
    });
  });

  test("lists findings as text or JSON, and exits 1", async () => {
    const files = {
      "diagnostics.rs": longMacro(longEntry("ABC0001"), "\x1b[31m,\n"),
      "src/lib.rs": "ABC0001;\nABC0002;",
    };
    const text = await check(files, ".");
    expect(text.exitCode).toBe(1);
    expect(text.stdout).not.toContain("\x1b");
    expect(text.stdout.split("\n")).toEqual([
      expect.stringMatching(/^diagnostics\.rs:10: .* is not an error code.* \[damaged-entry\]$/),
      "src/lib.rs:2: ABC0002 is used here, but is not registered. [unregistered-code]",
      "2 findings in 1 entry.",
      "",
    ]);
    const { findings } = (await check(files, ".", "--json")).json();
    expect(findings[1]).toEqual({
      code: "ABC0002",
      rule: "unregistered-code",
      message: "ABC0002 is used here, but is not registered.",
      file: expect.stringMatching(/\/src\/lib\.rs$/),
      line: 2,
    });
  });

  test.each([
    ["gone", "does not exist"],
    ["main.rs", "holds no registry"],
  ])("exits 2 on %s", async (name, cause) => {
    const result = await check({ "main.rs": "fn main() {}" }, name);
    expect(result).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringContaining(`${name} ${cause}`) });
  });

  test("--examples holds each example to its fence with the real compiler", async () => {
    const examples: [info: string, source: string, finding?: string][] = [
      ["compile_fail,E0308", '# let name = "twelve";\nlet teeth: u8 = name;'],
      ["compile_fail,E0308", "let teeth: u8 = 12;", "example-compiles: Compiles, but it should fail with E0308."],
      [
        "compile_fail,E0308",
        "spin();",
        "example-wrong-error: Fails with E0425, but it should fail with E0308. The compiler says: cannot find",
      ],
      ["", "async fn wind() {}", "example-fails: Fails with E0670, but it should compile."],
      ["edition2018", "async fn wind() {}"],
      ["", "#![feature(never_type)]\nlet _: Option<!> = None;"],
      ["", 'panic!("jammed");', "example-fails: Compiles, but when it is run it panics: jammed"],
      ["no_run", "panic!();"],
      ["should_panic", "panic!();"],
      ["should_panic", "let _ = 12;", "example-fails: Runs to its end, but it should panic."],
      [
        "test_harness",
        '#[test] fn turns() { panic!("stuck"); }',
        "example-fails: Compiles, but when it is run it panics: stuck",
      ],
      ["ignore", "not Rust"],
      ["text", "not Rust"],
    ];
    const page = examples.map(([info, source]) => fenced(info, source));
    const lineOf = (index: number) => page.slice(0, index).join("").split("\n").length;
    const result = await check({ "E0308.md": page.join("") }, ".", "--examples", "--json");
    const rows = result
      .json()
      .findings.map(({ line, rule, message }: Record<string, string>) => `${line} ${rule}: ${message}`);
    expect(rows).toEqual(
      examples.flatMap(([, , finding], index) =>
        finding ? expect.stringContaining(`${lineOf(index)} ${finding}`) : [],
      ),
    );
    expect(result).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/Checked 11 examples .*: 5 as expected, 6 not/),
    });
  });
});

describe("loadRegistry", () => {
  const codesIn = async (location: string) =>
    (await loadRegistry(location)).entries.map(({ code, status }) => `${code} ${status}`);

  test("gives the same registry from its crate, its list and its folder of pages", async () => {
    const folder = temporaryFolder({
      "src/lib.rs": `${numberedList("0001,", "0002,")}// E0003, // merged with E0001\n`,
      "src/error_codes/E0001.md": explanation("E0001"),
      "src/error_codes/README.md": "Not a page.",
    });
    for (const name of [".", "src/lib.rs", "src/error_codes"]) {
      expect(await codesIn(path.join(folder, name))).toEqual(["E0001 active", "E0002 unexplained", "E0003 removed"]);
    }
    expect(await codesIn(path.join(folder, "src/error_codes/E0001.md"))).toEqual(["E0001 active"]);
  });

  test("finds macros under any file name, and reports damage with its line", async () => {
    const folder = temporaryFolder({ "deep/er/messages.rs": longMacro("E0001: ,\n", longEntry("E0002")) });
    expect(await loadRegistry(folder)).toMatchObject({
      entries: [{ code: "E0002" }],
      damage: [{ file: path.join(folder, "deep/er/messages.rs"), line: 2, message: expect.stringContaining("E0001") }],
    });
  });

  const clean = `${longMacro(longEntry("E0001", explanation("E0001", "A café’s gear slipped.")))}register_diagnostics! {\n  E0002, // née\n  // E0003,\n}\n`;
  test.each<[string, string | Uint8Array]>([
    ["a byte-order mark", `\uFEFF${clean}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["mixed line ends", clean.replaceAll("\n\n", "\r\n\n")],
    ["tabs", clean.replaceAll("  ", "\t")],
    ["no final newline", clean.trimEnd()],
    ["UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
    ["big-endian UTF-16 with no mark", Buffer.from(clean, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(clean.replace("’", "\x92"), "latin1")],
  ])("reads a file saved with %s like a clean one", async (_, saved) => {
    const load = (content: string | Uint8Array) => loadRegistry(temporaryFolder({ "deep/any.rs": content }));
    expect(await load(saved)).toEqual(await load(clean));
  });

  test("says where a byte cannot be decoded, and loads the entry all the same", async () => {
    const page = Buffer.concat([Buffer.from("A café.\n\nIts caf"), Buffer.from([0xe9]), Buffer.from(" is shut.\n")]);
    expect(await loadRegistry(temporaryFolder({ "E0001.md": page }))).toMatchObject({
      entries: [{ title: "A café." }],
      damage: [{ line: 3, message: expect.stringContaining("save the file as UTF-8") }],
    });
  });

  test("refuses a registry past a limit, and names the limit", async () => {
    const codes = ["A", "B", "C"].flatMap((prefix) =>
      Array.from({ length: 7000 }, (_, index) => `${prefix}${1000 + index}`),
    );
    const folder = temporaryFolder({ "many.rs": `register_diagnostics! { ${codes.join(",")} }`, "large.rs": "" });
    truncateSync(path.join(folder, "large.rs"), LIMITS.registryBytes + 1);
    await expect(loadRegistry(path.join(folder, "many.rs"))).rejects.toThrow("limit of 20000 entries");
    await expect(loadRegistry(path.join(folder, "large.rs"))).rejects.toThrow("limit of 32 MB");
  });
});
