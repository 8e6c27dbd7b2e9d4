import { appendFileSync, chmodSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { newestToolchain } from "../../../scripts/tools/toolchains";
import { LIMITS } from "../../../server/src/system/limits";
import { runProcess } from "../../../server/src/system/run-process";
import { errata } from "../../support/cli";
import { temporaryFolder } from "../../support/project";
import { toolchain } from "../../support/rustc";

const F = "```";
const codesOf = (entries: { code: string }[]) => entries.map(({ code }) => code);

/** A machine with no Rust. */
function withoutRust() {
  const empty = temporaryFolder();
  return { PATH: empty, HOME: empty, CARGO_HOME: empty, RUSTC: undefined };
}

describe("explain", () => {
  test("prints the guide, then the compiler's text, without colour in a pipe", async () => {
    const { stdout, stderr, exitCode } = await errata(["explain", "382"]);
    expect([exitCode, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(
      /^# E0382: [^]+Further reading[^]+# The compiler's explanation \(rustc [\d.]+, this project's toolchain\)[^]+fails with E0382/,
    );
    expect(stdout).not.toContain("\x1b");
  });

  test.each([
    ["e0499", "E0499"],
    ["unused-mut", "unused_mut"],
    ["clippy::needless_return", "clippy::needless_return"],
  ])("--json gives the entry of %s", async (typed, code) => {
    const entry = (await errata(["explain", typed, "--json"])).json();
    expect(entry).toMatchObject({
      code,
      status: "active",
      title: expect.stringMatching(/\w.*\.$/),
      markdown: expect.stringContaining(F),
    });
    expect(entry.examples[0]).toMatchObject({ source: expect.any(String), expect: code === "E0499" ? "fail" : "pass" });
  });

  test("a guide for an error with no code opens by its id", async () => {
    expect((await errata(["explain", "lifetime-too-short"])).stdout).toMatch(/^# lifetime-too-short: /);
    expect((await errata(["explain", "lifetime-too-short", "--json"])).json().examples.length).toBeGreaterThan(1);
  });

  test.each([
    ["E0020", /^E0020 is not a known error code\. The nearest are:\n[^]* {2}E0023 {2}\w/],
    ["unsued_mut", /The nearest are:\n {2}unused_mut {2}/],
    ["what \x1b[2J now", /^what \S* ?now is not a known error code or lint\. .*errata search/],
  ])("%j is unknown", async (typed, message) => {
    const { stdout, stderr, exitCode } = await errata(["explain", typed]);
    expect([exitCode, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain("\x1b");
  });

  test("works with no Rust", async () => {
    const { stdout, stderr } = await errata(["explain", "E0382"], { env: withoutRust() });
    expect(stdout).toContain("packaged with Errata");
    expect(stderr).toBe("");
  });

  test("follows the folder's toolchain file as it changes", async () => {
    const [cwd, env] = [temporaryFolder(), { ERRATA_CACHE_DIR: temporaryFolder(), RUSTUP_TOOLCHAIN: undefined }];
    const explainWith = (choice?: string) => {
      if (choice) writeFileSync(path.join(cwd, "rust-toolchain.toml"), `[toolchain]\n${choice}\n`);
      return errata(["explain", "E0001"], { cwd, env });
    };
    expect((await explainWith()).stdout).toMatch(/^# E0001, retired \(rustc [\d.]+, this project's/);
    const { sysroot, release } = await newestToolchain();
    expect((await explainWith(`path = "${sysroot}"`)).stdout).toContain(`retired (rustc ${release}, this project's`);
    const missing = await explainWith('channel = "1.2.3"');
    expect(missing).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("packaged with Errata") });
    expect(missing.stderr).toMatch(/^The toolchain 1\.2\.3\S* is not installed\. Run [^\n]*\n$/);
  });

  test("starts no process when the cache is warm, and recovers when it is damaged", async () => {
    const folder = temporaryFolder();
    const [rustc, calls] = [path.join(folder, "rustc"), path.join(folder, "calls")];
    writeFileSync(rustc, `#!/bin/sh\necho >> '${calls}'\nexec '${(await toolchain()).rustc}' "$@"\n`);
    chmodSync(rustc, 0o755);
    const env = { RUSTC: rustc, ERRATA_CACHE_DIR: temporaryFolder() };
    const callsOfOneRun = async () => {
      writeFileSync(calls, "");
      expect((await errata(["explain", "E0382"], { env })).stdout).toContain("this project's toolchain");
      return readFileSync(calls).length;
    };
    expect([await callsOfOneRun(), await callsOfOneRun()]).toEqual([2, 0]);
    const cache = path.join(env.ERRATA_CACHE_DIR, "registry");
    for (const name of readdirSync(cache)) appendFileSync(path.join(cache, name), "}");
    expect([await callsOfOneRun(), await callsOfOneRun()]).toEqual([2, 0]);
  });
});

describe("explain -", () => {
  const PROGRAM = `fn pick<'a, 'b>(a: &'a str, _b: &'b str) -> &'b str { a }
fn main() {
    let ticket = String::new();
    drop(ticket);
    drop(ticket);
    let seats = 1;
    seats = 2;
    let row = vec![seats];
    drop(row);
    drop(row);
}
`;

  async function compilerOutput(...args: string[]) {
    const cwd = temporaryFolder({ "main.rs": PROGRAM });
    const command = (await toolchain()).rustc;
    return (await runProcess({ command, args: ["main.rs", "--emit=metadata", "-Awarnings", ...args], cwd })).stderr;
  }

  test.each<[string, string[], (text: string) => string | Buffer]>([
    ["text", [], (text) => text],
    ["JSON", ["--error-format=json"], (text) => text],
    ["short", ["--error-format=short"], (text) => text],
    [
      "coloured UTF-16 with CRLF",
      ["--color=always"],
      (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    ],
  ])("gives each code once, in order, from %s", async (_, args, saved) => {
    const result = await errata(["explain", "-", "--json"], { input: saved(await compilerOutput(...args)) });
    expect([result.exitCode, result.stderr, codesOf(result.json())]).toEqual([0, "", ["E0382", "E0384"]]);
  });

  test("puts the user's errors above each explanation, also for an error with no code", async () => {
    const { stdout } = await errata(["explain", "-"], { input: await compilerOutput() });
    expect(stdout.match(/^main\.rs:.*|^# (?!The).*?:/gm)).toEqual([
      "main.rs:1:55: error: lifetime may not live long enough",
      "# lifetime-too-short:",
      "main.rs:5:10: error[E0382]: use of moved value: `ticket`",
      "main.rs:10:10: error[E0382]: use of moved value: `row`",
      "# E0382:",
      "main.rs:7:5: error[E0384]: cannot assign twice to immutable variable `seats`",
      "# E0384:",
    ]);
  });

  test("names an unknown code and explains the rest", async () => {
    const result = await errata(["explain", "-", "--json"], { input: "error[E0999]: new\n\nerror[E0106]: old\n" });
    expect([result.exitCode, codesOf(result.json())]).toEqual([0, ["E0106"]]);
    expect(result.stderr).toMatch(/^E0999 is not a known error code/);
  });

  test("finds the codes in text that is not compiler output", async () =>
    expect(
      codesOf((await errata(["explain", "-", "--json"], { input: "I got E0499, not 0xE0382 or ISO8601." })).json()),
    ).toEqual(["E0499"]));

  test("cuts input that is over the limit, and says so", async () => {
    const filler = Buffer.alloc(LIMITS.logBytes, `${"x".repeat(5000)}\n`);
    const input = Buffer.concat([Buffer.from("error[E0106]: kept\n\n"), filler, Buffer.from("\nerror[E0499]: cut\n")]);
    const result = await errata(["explain", "-", "--json"], { input });
    expect([codesOf(result.json()), result.stderr]).toEqual([
      ["E0106"],
      "Only the first 64 MB of the input were read.\n",
    ]);
  });

  test("exits 1 and says why when there is nothing to explain", async () =>
    expect(await errata(["explain", "-", "--json"], { input: "   Compiling demo\n" })).toMatchObject({
      exitCode: 1,
      stdout: "[]\n",
      stderr: expect.stringContaining("2>&1"),
    }));
});

describe("list", () => {
  test("has a line for each code, and --json the whole entries", async () => {
    const [plain, json] = await Promise.all([errata(["list"]), errata(["list", "--json"], { env: withoutRust() })]);
    const codes = codesOf(json.json());
    expect(codes.length).toBeGreaterThanOrEqual(518);
    expect(codes).toEqual(codes.filter((code) => /^E\d{4}$/.test(code)).sort());
    expect(
      plain.stdout
        .trimEnd()
        .split("\n")
        .map((line) => line.slice(0, 5)),
    ).toEqual(codes);
    expect(plain.stdout).toMatch(/^E0001 {2}\(retired\) \w/);
  });

  test("--lints lists the lints", async () =>
    expect((await errata(["list", "--lints"])).stdout).toMatch(/^clippy::all {2}[^]*^unused_mut {2}/m));
});

describe("--registry", () => {
  const REGISTRY = `register_long_diagnostics! {
E0382: r##"
A crate left the dock twice.

${F}compile_fail,E0382
ship(); ship();
${F}
"##,
E0500: 17,
}
register_diagnostics! {
    E0383,
//  E0384, // merged with E0382
}
`;

  test("reads that registry alone, and reports its damage beside the result", async () => {
    const cwd = temporaryFolder({ "diagnostics.rs": REGISTRY });
    const inRegistry = (...args: string[]) => errata([...args, "--registry", "diagnostics.rs"], { cwd });
    const list = await inRegistry("list", "--json");
    expect(list.json().filter(({ code }: { code: string }) => code < "E0500")).toMatchObject([
      { code: "E0382", status: "active", title: "A crate left the dock twice." },
      { code: "E0383", status: "unexplained" },
      { code: "E0384", status: "removed" },
    ]);
    expect(list.stderr).toMatch(/^diagnostics\.rs:9: /);
    expect((await inRegistry("explain", "382")).stdout).toMatch(/^# E0382 \(diagnostics\.rs\)\n\nA crate left/);
    expect(await inRegistry("explain", "E0308")).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining("E0308 is not in diagnostics.rs. The nearest"),
    });
  });

  test("a path that is not there is exit 2, in one line", async () => {
    const { exitCode, stderr } = await errata(["list", "--registry", "nowhere"], { cwd: temporaryFolder() });
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/^errata: .*nowhere.*\n$/)]);
  });
});
