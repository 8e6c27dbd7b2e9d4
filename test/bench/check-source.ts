import { writeFileSync } from "node:fs";
import path from "node:path";
import { distinctProblems } from "../../diagnostics/src/compiler/problem";
import { ProblemReader, parseDiagnosticLine } from "../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { runProcess } from "../../server/src/system/run-process";
import { withScratchDirectory } from "../../server/src/system/scratch";
import { toolchain } from "../support/rustc";
import { cached } from "./result-cache";

export const FILE = "main.rs";

export function hasMain(source: string) {
  return /\bfn\s+main\b/.test(source);
}

export function hasTests(source: string) {
  return /#\[(test|cfg\(test\))\]/.test(source);
}

/** Checks a lone file named `FILE`, test code included. The compiler's output is cached on disk. */
export async function checkSource(source: string, edition: string) {
  const targets = [["--crate-type", hasMain(source) ? "bin" : "lib"], ...(hasTests(source) ? [["--test"]] : [])];
  const sources = sourcesOf(new Map([[FILE, source]]));
  const problems = [];
  for (const target of targets) {
    const args = [FILE, "--edition", edition, ...target, "--emit=metadata", "--error-format=json"];
    const output = await cached(["rustc", args, source], () => compilerOutput(source, args));
    problems.push(...new ProblemReader(sources).readOutput(output));
  }
  return { sources, problems: distinctProblems(problems) };
}

function compilerOutput(source: string, args: string[]) {
  return withScratchDirectory(async (cwd) => {
    writeFileSync(path.join(cwd, FILE), source);
    const { stderr, exitCode } = await runProcess({
      command: (await toolchain()).rustc,
      args,
      cwd,
      timeLimitMs: 600_000,
    });
    const diagnostics = stderr.split("\n").flatMap((line) => parseDiagnosticLine(line) ?? []);
    if (exitCode !== 0 && !diagnostics.some(({ level }) => level.startsWith("error"))) {
      throw new Error(`rustc failed without a diagnostic: ${stderr}`);
    }
    // The explanations would be most of the cache.
    return diagnostics
      .map((each) => JSON.stringify({ ...each, code: each.code && { code: each.code.code } }))
      .join("\n");
  });
}
