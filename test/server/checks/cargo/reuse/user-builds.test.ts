import { execFileSync, spawn } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { recordingRustc } from "../../../../support/checks";
import { errata } from "../../../../support/cli";
import { asVsCode, startServer } from "../../../../support/lsp";
import { MADE_MUTABLE, REASSIGNED } from "../../../../support/programs";
import { crate, manifest, snapshotOf, temporaryFolder, type Files } from "../../../../support/project";

const LIBRARY = "src/lib.rs";
const library = (program: string) => `pub use base::N;\nmacros::keep!();\n${program.replace("fn main", "pub fn run")}`;

/** Its dependencies are a library with a build script, and a macro. */
function project(more: Files = {}) {
  return crate({
    "Cargo.toml": manifest("demo", '[dependencies]\nbase = "0.1"\nmacros = "0.1"\n'),
    ".cargo/config.toml": '[source.crates-io]\nreplace-with = "here"\n[source.here]\ndirectory = "vendor"\n',
    "vendor/base/Cargo.toml": manifest("base"),
    "vendor/base/.cargo-checksum.json": '{"files":{}}',
    "vendor/base/build.rs":
      'fn main() { std::fs::write(std::env::var("OUT_DIR").unwrap() + "/n.rs", "pub const N: u8 = 1;").unwrap(); }',
    "vendor/base/src/lib.rs": 'include!(concat!(env!("OUT_DIR"), "/n.rs"));',
    "vendor/macros/Cargo.toml": manifest("macros", "[lib]\nproc-macro = true\n"),
    "vendor/macros/.cargo-checksum.json": '{"files":{}}',
    "vendor/macros/src/lib.rs":
      "#[proc_macro]\npub fn keep(input: proc_macro::TokenStream) -> proc_macro::TokenStream { input }",
    [LIBRARY]: library(MADE_MUTABLE),
    "src/main.rs": "fn main() { demo::run(); }",
    ...more,
  });
}

const ofDependencies = (runs: string[]) => runs.filter((run) => !run.startsWith("demo"));

test.each([
  ["cargo", []],
  ["rust-analyzer, apart", ["--target-dir", "target/rust-analyzer"]],
])("what %s has checked is not compiled again, and its folder stays as it is", async (_name, args) => {
  const [cwd, rustc] = [project(), recordingRustc()];
  execFileSync("cargo", ["check", "-q", ...args], { cwd });
  writeFileSync(path.join(cwd, LIBRARY), library(REASSIGNED));
  const before = snapshotOf(path.join(cwd, "target"));
  expect((await errata(["fix", "--json"], { cwd, env: rustc.env })).json().compiles).toBe(true);
  expect(ofDependencies(rustc.runs())).toEqual([]);
  expect(snapshotOf(path.join(cwd, "target"))).toEqual(before);
});

test("another checkout's build in a shared target directory is not taken for this one's", async () => {
  const [broken, other] = [crate({ "src/main.rs": REASSIGNED }), crate({ "src/main.rs": MADE_MUTABLE })];
  const env = { CARGO_TARGET_DIR: temporaryFolder() };
  execFileSync("cargo", ["check", "-q", "--all-targets"], { cwd: other, env: { ...process.env, ...env } });
  expect((await errata(["check", "--json"], { cwd: broken, env })).json().problems).toMatchObject([{ code: "E0384" }]);
});

test("a build of the user's that holds the lock is not waited for", async () => {
  const waits = `fn main() { if std::env::var("WAITS").is_ok() {
    std::fs::write("gate", "").unwrap();
    while std::path::Path::new("gate").exists() { std::thread::sleep(std::time::Duration::from_millis(20)); }
  } }`;
  const cwd = project({ "build.rs": waits, [LIBRARY]: library(REASSIGNED) });
  const build = spawn("cargo", ["check"], { cwd, env: { ...process.env, WAITS: "1" }, stdio: "ignore" });
  onTestFinished(() => rmSync(path.join(cwd, "gate"), { force: true }));
  await expect.poll(() => existsSync(path.join(cwd, "gate")), { timeout: 60_000 }).toBe(true);
  expect((await errata(["check", "--json"], { cwd })).json().problems).toMatchObject([{ code: "E0384" }]);
  expect(build.exitCode).toBeNull();
  build.kill();
});

test("beside rust-analyzer, dependencies that nobody has built are prepared before the first error", async () => {
  const [cold, warm, rustc, unused] = [project(), project(), recordingRustc(), recordingRustc()];
  execFileSync("cargo", ["check", "-q"], { cwd: warm });
  const beside = await startServer(warm, { ...asVsCode({ rustAnalyzer: true }), env: unused.env });
  await beside.open(LIBRARY);
  const client = await startServer(cold, { ...asVsCode({ rustAnalyzer: true }), env: rustc.env });
  await client.open(LIBRARY);
  await client.until(() => client.sent("errata/status").some(({ state }) => state === "checking"));
  await client.until(() => client.sent("errata/status").at(-1).state === "idle");
  expect(ofDependencies(rustc.runs())).toEqual(["base", "build_script_build", "macros"]);
  expect([unused.runs(), client.sent("textDocument/publishDiagnostics")]).toEqual([[], []]);
});
