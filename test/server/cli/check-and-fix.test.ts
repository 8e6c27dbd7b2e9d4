import { execFileSync } from "node:child_process";
import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { LIMITS } from "../../../server/src/system/limits";
import { errata } from "../../support/cli";
import { script } from "../../support/fake-tools";
import { MADE_MUTABLE, MENDED, MOVED, REASSIGNED } from "../../support/programs";
import { crate, readText, temporaryFolder } from "../../support/project";

const MAIN = "src/main.rs";

test("check tells the story and the confirmed fix, without colour in a pipe", async () => {
  const { exitCode, stdout, stderr } = await errata(["check"], { cwd: crate({ [MAIN]: MOVED }) });
  expect([exitCode, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(
    /^error\[E0382\]: borrow of moved value: `names`\n +--> src\/main\.rs:6:20\n[^]*compiles[^]*\n1 error\. `errata fix` shows the repair\.\n$/,
  );
  expect(stdout).not.toContain("\x1b");
});

test("check --json counts columns in code points, and lists warnings only when asked", async () => {
  const cwd = temporaryFolder({
    "a b.rs": 'fn main() { let _ = "😀"; let _: u8 = true; }\n',
    "warns.rs": "fn main() { let unused = 1; }\n",
  });
  const { problems } = (await errata(["check", "a b.rs", "--json"], { cwd })).json();
  expect(problems).toMatchObject([
    {
      code: "E0308",
      message: "mismatched types",
      file: path.join(cwd, "a b.rs"),
      line: 1,
      column: 38,
      story: { kind: "types" },
    },
  ]);
  const quiet = await errata(["check", "warns.rs", "--json"], { cwd });
  expect([quiet.exitCode, quiet.json()]).toEqual([0, { problems: [] }]);
  const loud = await errata(["check", "warns.rs", "--json", "--warnings"], { cwd });
  expect([loud.exitCode, loud.json().problems]).toMatchObject([0, [{ code: "unused_variables", level: "warning" }]]);
});

test("a lone file takes an edition, and one with no main is a library", async () => {
  const cwd = temporaryFolder({ "old.rs": "// fn main() is elsewhere\npub fn f() -> u8 { let async = 1; async }\n" });
  expect((await errata(["check", "old.rs", "--edition", "2015"], { cwd })).stdout).toBe("No errors.\n");
  expect((await errata(["check", "old.rs", "--no-fixes"], { cwd })).exitCode).toBe(1);
});

test("a file that lies in a package but in none of its crates is checked alone", async () => {
  const cwd = crate({ [MAIN]: MENDED, "notes/try.rs": REASSIGNED });
  expect((await errata(["check", "notes/try.rs", "--json"], { cwd })).json().problems).toMatchObject([
    { code: "E0384" },
  ]);
});

test("fix prints a diff that applies, and changes nothing without --write", async () => {
  const cwd = crate({ [MAIN]: MOVED });
  const { exitCode, stdout } = await errata(["fix"], { cwd });
  expect([exitCode, readText(cwd, MAIN)]).toEqual([0, MOVED]);
  execFileSync("git", ["apply"], { cwd, input: stdout });
  expect(readText(cwd, MAIN)).toBe(MENDED);
  expect((await errata(["fix", "--json"], { cwd })).json()).toMatchObject({ compiles: true, fixes: [], diff: "" });
});

test("fix says which errors remain", async () => {
  const cwd = temporaryFolder({ "part.rs": `${REASSIGNED}fn other() -> u8 { let none: u8; none }\n` });
  const { exitCode, stderr } = await errata(["fix", "part.rs", "--write"], { cwd });
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining("Remains: part.rs:7:34: error[E0381]")]);
  expect(readText(cwd, "part.rs")).toBe(`${MADE_MUTABLE}fn other() -> u8 { let none: u8; none }\n`);
});

test.each<[string, (text: string) => string]>([
  ["a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["mixed line ends", (text) => text.replaceAll("{\n", "{\r\n")],
  ["tabs and no final newline", (text) => text.replaceAll("    ", "\t").trimEnd()],
])("--write keeps %s, the mode and a link", async (_name, save) => {
  const cwd = temporaryFolder({ "real.rs": save(MOVED) });
  chmodSync(path.join(cwd, "real.rs"), 0o750);
  symlinkSync("real.rs", path.join(cwd, "link.rs"));
  expect((await errata(["fix", "link.rs", "--write"], { cwd })).exitCode).toBe(0);
  expect(readText(cwd, "real.rs")).toBe(save(MENDED));
  expect([
    statSync(path.join(cwd, "real.rs")).mode & 0o777,
    lstatSync(path.join(cwd, "link.rs")).isSymbolicLink(),
  ]).toEqual([0o750, true]);
});

test("--write refuses a file that is saved during the search", async () => {
  const cwd = crate({ [MAIN]: MOVED });
  const wrapper = script(
    "wrapper",
    `case "$(pwd)" in */mirror-*) echo '// typed' > '${cwd}/${MAIN}';; esac\nexec "$@"`,
  );
  const { exitCode, stderr } = await errata(["fix", "--write"], { cwd, env: { RUSTC_WRAPPER: wrapper } });
  expect([exitCode, stderr, readText(cwd, MAIN)]).toEqual([
    2,
    expect.stringContaining("changed while the fix was being found"),
    "// typed\n",
  ]);
});

test.each([
  ["UTF-16", Buffer.from(`\uFEFF${MOVED}`, "utf16le")],
  ["a legacy code page", Buffer.from(`// caf\xe9\n${MOVED}`, "latin1")],
])("a source in %s, which rustc refuses, gets a message that names the cause", async (_name, bytes) => {
  const { exitCode, stdout } = await errata(["check"], { cwd: crate({ [MAIN]: bytes }) });
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/valid UTF-8/)]);
});

test("past the limit, problems are cut and the command says so", async () => {
  const lines = Array.from({ length: LIMITS.problemsPerCheck + 5 }, (_, index) => `compile_error!("${index}");\n`);
  const result = await errata(["check", "many.rs", "--json"], { cwd: temporaryFolder({ "many.rs": lines.join("") }) });
  expect(result.json().problems).toHaveLength(LIMITS.problemsPerCheck);
  expect(result.stderr).toContain(`Only the first ${LIMITS.problemsPerCheck} of ${lines.length} problems`);
});

test("escapes in the user's code stay text", async () => {
  const cwd = temporaryFolder({
    "evil.rs": 'compile_error!("\x1b]0;title\x07 \x1b[2J \x9b2J");\nfn main() { let _: u8 = "\x1b[31m"; }\n',
  });
  for (const command of ["check", "fix"]) {
    const { stdout, stderr } = await errata([command, "evil.rs"], { cwd });
    for (const control of ["\x1b", "\x07", "\x9b"])
      expect(command === "fix" ? stderr : stdout + stderr).not.toContain(control);
  }
});

test.each([
  [[], "no command was given"],
  [["chek"], "unknown command 'chek'"],
  [["check", "--edition", "2020"], "2020"],
  [["check", "absent.rs"], "absent.rs does not exist"],
  [["check", "notes.txt"], "neither a .rs file nor a Cargo.toml"],
  [["fix"], "There is no Cargo.toml"],
  [["explain"], "missing required argument"],
])("errata %j exits 2 with one line", async (args, cause) => {
  const { exitCode, stdout, stderr } = await errata(args, { cwd: temporaryFolder({ "notes.txt": "" }) });
  expect([exitCode, stdout, stderr.split("\n").length, stderr]).toEqual([2, "", 2, expect.stringContaining(cause)]);
});

test("every command has help", async () => {
  const { exitCode, stdout } = await errata(["--help"]);
  expect(exitCode).toBe(0);
  for (const command of ["explain", "list", "search", "check", "fix", "registry", "clean", "lsp"]) {
    expect(stdout).toContain(`\n  ${command}`);
    expect(await errata([command, "--help"])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining(`Usage: errata ${command}`),
    });
  }
});
