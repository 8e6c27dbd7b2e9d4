import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import type { Fix } from "../../../diagnostics/src/fixes/fix";
import { problemLine } from "../../../diagnostics/src/render/problem-line";
import type { FixFinder } from "../checks/fix-finder";
import { briefProblem, type RepairJson } from "./find-repair";
import { remark } from "./open-catalog";
import type { OpenCheck } from "./open-check";

const MOST_FIXES = 3;

/** What `errata fix` says when it can confirm nothing. It writes nothing, and returns the exit code. */
export function listUntried(open: OpenCheck, finder: FixFinder, reason: string, json = false): number {
  if (json) {
    process.stdout.write(`${JSON.stringify(untriedJson(open, finder, reason), null, 2)}\n`);
    return 1;
  }
  for (const { problem, fixes } of errorsWithFixes(open, finder)) {
    remark(`Remains: ${problemLine(problem, open.nameOf)}`);
    for (const { title, cost } of fixes) remark(`  Untried: ${title} (${cost})`);
  }
  remark(`No fix could be confirmed, so nothing was changed. ${reason}`);
  return 1;
}

export function untriedJson(open: OpenCheck, finder: FixFinder, whyUntried: string): RepairJson {
  const errors = errorsWithFixes(open, finder);
  const remaining = errors.map(({ problem }) => briefProblem(problem));
  const untried = errors.flatMap(({ problem: { code, file, line }, fixes }) =>
    fixes.map(({ title, cost }) => ({ code, file, line, title, cost })),
  );
  return { compiles: false, fixes: [], guesses: [], diff: "", remaining, tests: "not run", untried, whyUntried };
}

function errorsWithFixes({ analysis, onlyFile }: OpenCheck, finder: FixFinder): { problem: Problem; fixes: Fix[] }[] {
  const isAsked = ({ file }: Problem): boolean => onlyFile === undefined || file === onlyFile;
  const leading = new Set(analysis.causes(finder).map(({ problems }) => problems.find(isAsked)));
  return errorsOf(analysis.problems).map((problem) => ({
    problem,
    fixes: leading.has(problem) ? analysis.fixes(problem, finder).slice(0, MOST_FIXES) : [],
  }));
}
