import os from "node:os";
import type { EntryRecord } from "../../../diagnostics/src/registry/entry-record";
import { Failure } from "../system/failure";
import { mapInParallel } from "../system/parallel";
import { runProcess, type ProcessResult } from "../system/run-process";
import type { Toolchain } from "../toolchain/toolchain";

export interface IndexJob {
  toolchain: Toolchain;
  /** Another compiler's records, which stand in for the texts that this one has unchanged. */
  known: readonly EntryRecord[];
  env?: Readonly<Record<string, string | undefined>> | undefined;
  signal?: AbortSignal | undefined;
}

/** Indexing runs beside the user's build. */
const MOST_PROCESSES = 4;

export function askEach<T, R>(items: readonly T[], ask: (item: T) => Promise<R>): Promise<R[]> {
  return mapInParallel(items, ask, Math.min(MOST_PROCESSES, os.availableParallelism()));
}

export async function runTool({ env, signal }: IndexJob, command: string, args: string[]): Promise<ProcessResult> {
  const result = await runProcess({ command, args, cwd: os.tmpdir(), env, signal, lowPriority: true });
  return { ...result, stdout: result.stdout.replaceAll("\r\n", "\n") };
}

/** A tool that fails must not leave an index with holes in the cache. */
export function toolFailure(commandLine: string, result: ProcessResult): Failure {
  const cause = result.signal ?? (result.stderr.trim().split("\n")[0] || `exit code ${result.exitCode}`);
  return new Failure(`\`${commandLine}\` failed (${cause}). Run it in a terminal to see more.`);
}
