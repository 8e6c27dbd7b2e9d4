import path from "node:path";
import type { Texts } from "../../diagnostics/src/compiler/edits";
import { distinctProblems } from "../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { Failure } from "../../server/src/system/failure";
import { currentHost, executableName } from "../../server/src/system/platform";
import { runProcess } from "../../server/src/system/run-process";
import { withScratchDirectory } from "../../server/src/system/scratch";
import { toolchain, writeFiles } from "./rustc";

/** Lets a benchmark keep the compiler's answers between runs. */
export type Cache = <T>(key: unknown[], compute: () => Promise<T>) => Promise<T>;

const noCache: Cache = (_key, compute) => compute();

/** Each case ends within milliseconds, so this catches only a deadlock or an endless loop. */
const RUN_TIME_LIMIT_MS = 10_000;
const BUILD_TIME_LIMIT_MS = 600_000;

export async function checkCase(files: Texts, cache = noCache) {
  const { stderr } = await cache(["check case", [...files]], () =>
    withScratchDirectory((cwd) => compile(files, cwd, "metadata")),
  );
  const sources = sourcesOf(files);
  return { sources, problems: distinctProblems(new ProblemReader(sources).readOutput(stderr)) };
}

/** Builds the program, and runs its `main` or its tests. Gives what went wrong, or null when the assertions hold. */
export async function failureOf(files: Texts, cache = noCache): Promise<string | null> {
  try {
    return await cache(["run case", [...files]], () => withScratchDirectory((cwd) => buildAndRun(files, cwd)));
  } catch (error) {
    // Caught outside the cache, since a busy machine can cause it too.
    if (error instanceof Failure && error.message.startsWith("program")) return error.message;
    throw error;
  }
}

async function buildAndRun(files: Texts, cwd: string) {
  if (!(await compile(files, cwd, "link")).compiles) return "It does not compile.";
  const command = path.join(cwd, executableName(currentHost(), "program"));
  const limits = { timeLimitMs: RUN_TIME_LIMIT_MS, outputLimitBytes: 100_000 };
  const { exitCode, stdout, stderr } = await runProcess({
    command,
    args: [],
    cwd,
    env: { RUST_BACKTRACE: "0" },
    ...limits,
  });
  return exitCode === 0 ? null : `${stdout}${stderr}`.trim() || `It ended with the exit code ${exitCode}.`;
}

/** As in a Cargo package named `app`, a `lib.rs` is built first, and `main.rs` can use it. */
async function compile(files: Texts, cwd: string, emit: "metadata" | "link") {
  writeFiles(cwd, files);
  const main = ["main.rs", "--crate-name=program", ...(files.get("main.rs")?.includes("#[test]") ? ["--test"] : [])];
  if (!files.has("lib.rs")) return rustc(main, cwd, emit);
  const library = await rustc(["lib.rs", "--crate-name=app", "--crate-type=lib"], cwd, emit);
  if (!library.compiles) return library;
  const program = await rustc([...main, "--extern=app", "-L."], cwd, emit);
  return { ...program, stderr: library.stderr + program.stderr };
}

async function rustc(target: string[], cwd: string, emit: string) {
  const { exitCode, stderr } = await runProcess({
    command: (await toolchain()).rustc,
    args: [...target, "--edition=2021", `--emit=${emit}`, "--error-format=json"],
    cwd,
    timeLimitMs: BUILD_TIME_LIMIT_MS,
  });
  if (exitCode !== 0 && !stderr.includes('"level":"error"')) throw new Error(`rustc failed: ${stderr}`);
  return { compiles: exitCode === 0, stderr };
}
