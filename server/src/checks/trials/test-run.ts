import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { Cancelled } from "../../system/failure";
import type { OtherThread, ProcessResult } from "../../system/run-process";

export interface TestOptions {
  signal?: AbortSignal;
  thread?: OtherThread;
  /** As in `TrialOptions`. */
  isAwaited?: boolean;
  /** For running the tests; building them has the check's limit. Five minutes by default. */
  timeLimitMs?: number;
  /** The packages that these files affect are tested too, as if the files had changed. */
  alsoFor?: readonly string[];
  /** As in `TrialOptions`. */
  mayAddDependencies?: boolean;
}

export interface TestRun {
  outcome: "passed" | "failed" | "no tests" | "not built" | "timed out";
  passed: number;
  failed: number;
  /** The tests' names. A test program that ended without a report is named in their place. */
  failures: string[];
  /** Why the tests did not build. */
  errors: Problem[];
}

const TIME_LIMIT_MS = 300_000;
const NOTHING_RAN = { passed: 0, failed: 0, failures: [], errors: [] };
const SUMMARY = /^test result: (?:ok|FAILED)\. (\d+) passed; (\d+) failed;/gm;
const FAILURE_LIST = /^failures:\n((?: {4}.+\n)+)\ntest result: FAILED/gm;

export function notBuilt(errors: Problem[]): TestRun {
  return { ...NOTHING_RAN, outcome: "not built", errors };
}

/**
 * Runs tests within the time limit, and reads their report.
 * @param failedPrograms names the test programs that did not succeed
 */
export async function observeTests(
  { signal, timeLimitMs = TIME_LIMIT_MS }: TestOptions,
  start: (limits: { signal: AbortSignal; timeLimitMs: number }) => Promise<ProcessResult>,
  failedPrograms: (result: ProcessResult) => string[],
): Promise<TestRun> {
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeLimitMs);
  try {
    const either = AbortSignal.any([deadline.signal, ...(signal ? [signal] : [])]);
    const result = await start({ signal: either, timeLimitMs: 2 * timeLimitMs + 1000 });
    return readTestRun(result.stdout, result.exitCode === 0 ? [] : failedPrograms(result));
  } catch (error) {
    if (error instanceof Cancelled && deadline.signal.aborted && !signal?.aborted)
      return { ...NOTHING_RAN, outcome: "timed out" };
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Whether tests failed is told by the exit code, since a test can print anything. */
function readTestRun(stdout: string, failedPrograms: string[]): TestRun {
  const text = stdout.replaceAll("\r\n", "\n");
  const passed = [...text.matchAll(SUMMARY)].reduce((sum, [, count]) => sum + Number(count), 0);
  if (failedPrograms.length === 0) return { ...NOTHING_RAN, outcome: passed > 0 ? "passed" : "no tests", passed };
  const lists = Array.from(text.matchAll(FAILURE_LIST), ([, list = ""]) => list.trim().split("\n    "));
  const failures = [...lists.flat(), ...(lists.length < failedPrograms.length ? failedPrograms : [])];
  return { outcome: "failed", passed, failed: failures.length, failures, errors: [] };
}
