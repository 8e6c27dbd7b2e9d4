import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { distinctProblems } from "../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { runProcess } from "../../server/src/system/run-process";
import { loadRustParser } from "../../server/src/system/rust-parser";
import { findToolchain } from "../../server/src/toolchain/toolchain";

function once<T>(make: () => T) {
  let value: T | undefined;
  return () => (value ??= make());
}

export const toolchain = once(() => findToolchain(os.tmpdir()));
export const rustParser = once(loadRustParser);

/** One program, or files by name of which the first is the crate root. */
export type Program = string | Record<string, string>;

export function filesOf(program: Program) {
  return new Map(Object.entries(typeof program === "string" ? { "main.rs": program } : program));
}

export function writeFiles(directory: string, files: Iterable<[string, string | Uint8Array]>) {
  for (const [name, content] of files) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), content);
  }
}

/** Checks a program with the real compiler. One with no `main` is a library. */
export async function checkProgram(program: Program, { edition = "2021", args = [] as string[] } = {}) {
  const files = filesOf(program);
  const [root, rootText] = [...files][0]!;
  const directory = mkdtempSync(path.join(os.tmpdir(), "errata-test-"));
  try {
    writeFiles(directory, files);
    const crateType = /\bfn\s+main\s*\(/.test(rootText) ? "bin" : "lib";
    const { stderr, exitCode } = await runProcess({
      command: (await toolchain()).rustc,
      args: [root, "--edition", edition, "--crate-type", crateType, "--emit=metadata", "--error-format=json", ...args],
      cwd: directory,
    });
    const sources = sourcesOf(files);
    const problems = distinctProblems(new ProblemReader(sources).readOutput(stderr));
    if (exitCode !== 0 && !problems.some((problem) => problem.level === "error"))
      throw new Error(`rustc failed: ${stderr}`);
    return { sources, problems };
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
