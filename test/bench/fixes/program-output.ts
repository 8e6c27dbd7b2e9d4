import { writeFileSync } from "node:fs";
import path from "node:path";
import { Failure } from "../../../server/src/system/failure";
import { currentHost, executableName } from "../../../server/src/system/platform";
import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { toolchain } from "../../support/rustc";
import { FILE } from "../check-source";
import type { DocProgram } from "../programs";
import { cached } from "../result-cache";

/** Input, files, the network, other programs, the clock and addresses. Such programs are never run. */
const NEEDS_THE_WORLD = /\b(stdin|fs|File|net|Command|env::|Instant|SystemTime|sleep|asm!|link\()|:p\}/;
const RUNS_TO_CALL_STEADY = 8;
const RUN_TIME_LIMIT_MS = 20_000;

/** What a program prints and how it ends, or null when that is not the same on every run. */
export async function steadyOutput({ source, edition }: Omit<DocProgram, "name">) {
  if (NEEDS_THE_WORLD.test(source)) return null;
  return cached(["output", edition, source], () => withScratchDirectory((cwd) => buildAndRun(source, edition, cwd)));
}

async function buildAndRun(source: string, edition: string, cwd: string) {
  const command = path.join(cwd, executableName(currentHost(), "program"));
  writeFileSync(path.join(cwd, FILE), source);
  const args = [FILE, "--edition", edition, "-o", command];
  const built = await runProcess({ command: (await toolchain()).rustc, args, cwd, timeLimitMs: 600_000 });
  if (built.exitCode !== 0) return null;
  const outputs = new Set<string>();
  try {
    for (let run = 0; run < RUNS_TO_CALL_STEADY; run++) {
      const limits = { timeLimitMs: RUN_TIME_LIMIT_MS, outputLimitBytes: 100_000 };
      const { stdout, exitCode } = await runProcess({ command, args: [], cwd, ...limits });
      outputs.add(`${stdout}\n[exit ${exitCode}]`);
    }
  } catch (error) {
    if (error instanceof Failure) return null;
    throw error;
  }
  return outputs.size === 1 ? [...outputs][0]! : null;
}
