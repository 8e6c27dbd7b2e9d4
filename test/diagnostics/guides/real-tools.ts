import type { Problem } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { causesFor, guideFor } from "../../../diagnostics/src/guides/guide";
import { readGuideSources } from "../../../scripts/build/guides";
import { cargoRemarks } from "../../../server/src/checks/cargo/output/cargo-failure";
import { placelessProblem } from "../../../server/src/checks/read-problems";
import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { requireExecutable } from "../../../server/src/toolchain/toolchain";
import { toolchain } from "../../support/rustc";

export const GUIDES = readGuideSources();

/** What the compiler and cargo itself report for one run of cargo. */
export async function cargoProblems(cwd: string, args: string[], tools: Tools = {}) {
  const { stdout, stderr } = await runCargo(cwd, [...args, "--message-format=json"], tools);
  const remarks = cargoRemarks(stderr).filter(({ message }) => !message.startsWith("could not compile"));
  return [
    ...new ProblemReader(sourcesOf(new Map())).readOutput(stdout),
    ...remarks.map(({ level, message, text }) => placelessProblem(level, message, text)),
  ];
}

export interface Tools {
  cargo?: string;
  env?: Record<string, string | undefined>;
}

export function runCargo(cwd: string, args: string[], { cargo = requireExecutable("cargo"), env }: Tools = {}) {
  return runProcess({
    command: cargo,
    args: [...args, "--offline"],
    cwd,
    env: { CARGO_TARGET_DIR: undefined, ...env },
  });
}

export async function rustcProblems(source: string, args: string[], env: Record<string, string> = {}) {
  const { rustc } = await toolchain();
  const { stderr, exitCode } = await withScratchDirectory((cwd) =>
    runProcess({ command: rustc, args: ["-", "--error-format=json", ...args], input: source, cwd, env }),
  );
  const problems = new ProblemReader(sourcesOf(new Map([["<anon>", source]]))).readOutput(stderr);
  if (exitCode !== 0 && problems.length === 0) throw new Error(`rustc failed: ${stderr}`);
  return problems;
}

/** The guide that a problem gets, and the cause that is marked as matching. */
export function diagnosis(problem: Problem | undefined) {
  const guide = problem && guideFor(GUIDES, diagnose(problem));
  return [guide?.id, guide && causesFor(guide, diagnose(problem)).find(({ matches }) => matches)?.title];
}
