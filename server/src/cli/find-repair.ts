import path from "node:path";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Trial } from "../../../diagnostics/src/fixes/fix";
import { problemLine } from "../../../diagnostics/src/render/problem-line";
import { unifiedDiff } from "../../../diagnostics/src/render/unified-diff";
import type { RepairStep } from "../../../diagnostics/src/repair/repair";
import { NOT_RUN, testsText, type TestReport } from "../../../diagnostics/src/repair/test-report";
import type { TestedRepair } from "../../../diagnostics/src/repair/tested-repair";
import type { FixFinder } from "../checks/fix-finder";
import type { Rewrite } from "../checks/write-edits";
import { addingDependencies } from "../dependencies/consent";
import { FixTests } from "../history/fix-tests";
import { Failure } from "../system/failure";
import type { OpenCheck } from "./open-check";

export interface RepairOptions {
  guess?: boolean;
  test?: boolean;
  addDependencies?: boolean;
}

export type BriefProblem = Pick<Problem, "code" | "message" | "file" | "line" | "column">;

/** What `errata fix --json` prints. */
export interface RepairJson {
  compiles: boolean;
  fixes: RepairStep[];
  guesses: RepairStep[];
  untried: Omit<RepairStep, "standing">[];
  diff: string;
  remaining: BriefProblem[];
  tests: TestReport["outcome"];
  testReport?: TestJson;
  rejected?: { fixes: RepairStep[]; testReport: TestJson }[];
  whyUntried?: string;
}

type TestJson = Pick<TestReport, "passed" | "failures"> & { text: string };

/** Gives a sentence in its place when no fix can be tried. */
export async function findRepair(
  open: OpenCheck,
  finder: FixFinder,
  options: RepairOptions,
  onStep: (step: "trial" | "tests") => void,
): Promise<TestedRepair | string> {
  const { analysis, onlyFile, whyNotCompiled, signal } = open;
  if (whyNotCompiled) return whyNotCompiled;
  const search = async (trial: Trial): Promise<TestedRepair> => {
    const request: Parameters<FixFinder["repair"]>[0] = {
      checked: analysis,
      guesses: options.guess ? "apply" : "list",
      trial,
      inScope: (problem) => onlyFile === undefined || problem.file === onlyFile,
    };
    if (!options.test) return { ...(await finder.repair(request)), tests: NOT_RUN, rejected: [] };
    const tests = new FixTests(analysis, analysis.comparedWith(finder), { signal, isAwaited: true });
    return finder.testedRepair(request, (edits) => {
      onStep("tests");
      return tests.run(edits);
    });
  };
  const trial: Trial = (changed, hints) => {
    onStep("trial");
    return analysis.trial(changed, { ...hints, signal, isAwaited: true });
  };
  try {
    return await (options.addDependencies ? addingDependencies(open, trial, search) : search(trial));
  } catch (error) {
    if (error instanceof Failure) return error.message;
    throw error;
  }
}

export function diffOf(rewrites: readonly Rewrite[], nameOf: OpenCheck["nameOf"]): string {
  const patchName = (file: string): string => nameOf(file).split(path.sep).join("/").replace(/^\//, "");
  return rewrites.map(({ file, before, after }) => unifiedDiff(patchName(file), before, after)).join("");
}

export function briefProblem({ code, message, file, line, column }: Problem): BriefProblem {
  return { code, message, file, line, column };
}

export function repairJson(repair: TestedRepair, diff: string, { test }: RepairOptions): RepairJson {
  const { compiles, steps, guesses, untried, remaining, tests, rejected } = repair;
  const testJson = (of: TestReport): TestJson => ({ text: testsText(of), passed: of.passed, failures: of.failures });
  const details = test && {
    testReport: testJson(tests),
    rejected: rejected.map((each) => ({ fixes: each.steps, testReport: testJson(each.tests) })),
  };
  const left = remaining.map(briefProblem);
  return { compiles, fixes: steps, guesses, untried, diff, remaining: left, tests: tests.outcome, ...details };
}

/** A line for each thing that the repair does or leaves. */
export function repairLines(repair: TestedRepair, nameOf: OpenCheck["nameOf"]): string[] {
  const { rejected, steps, remaining, guesses, untried } = repair;
  return [
    ...rejected.map(
      (each) => `Not taken: ${each.steps.map(({ title }) => title).join("; ")}. With that, ${testsText(each.tests)}.`,
    ),
    ...steps.map(({ code, title, cost, doubt }) =>
      doubt === undefined
        ? `${code ?? "error"}: ${title} (${cost})`
        : `${code ?? "error"}, a guess: ${title}. Check: ${doubt}`,
    ),
    ...remaining.map((problem) => `Remains: ${problemLine(problem, nameOf)}`),
    ...guesses.map(
      ({ file, line, title, doubt }) => `A guess was left: ${nameOf(file)}:${line}: ${title}. Check: ${doubt}`,
    ),
    ...untried.map(({ title, reason }) => `Untried: ${title}. ${reason}`),
  ];
}
