import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { problemLine } from "../../../diagnostics/src/render/problem-line";
import type { FixFinder } from "../checks/fix-finder";
import { remark } from "./open-catalog";
import type { OpenCheck } from "./open-check";

const MOST_FIXES = 3;

/** What `errata fix` says when it can confirm nothing. It writes nothing, and returns the exit code. */
export function listUntried(open: OpenCheck, finder: FixFinder, reason: string, json = false): number {
  const { analysis, onlyFile, nameOf } = open;
  const errors = errorsOf(analysis.problems);
  const isAsked = ({ file }: Problem): boolean => onlyFile === undefined || file === onlyFile;
  const leading = new Set(analysis.causes(finder).map(({ problems }) => problems.find(isAsked)));
  const fixesOf = (problem: Problem): { title: string; cost: string }[] =>
    leading.has(problem) ? analysis.fixes(problem, finder).slice(0, MOST_FIXES) : [];
  if (json) {
    const remaining = errors.map(({ code, message, file, line, column }) => ({ code, message, file, line, column }));
    const untried = errors.flatMap((problem) =>
      fixesOf(problem).map(({ title, cost }) => ({
        code: problem.code,
        file: problem.file,
        line: problem.line,
        title,
        cost,
      })),
    );
    const result = {
      compiles: false,
      fixes: [],
      guesses: [],
      diff: "",
      remaining,
      tests: "not run",
      untried,
      whyUntried: reason,
    };
    process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
    return 1;
  }
  for (const problem of errors) {
    remark(`Remains: ${problemLine(problem, nameOf)}`);
    for (const { title, cost } of fixesOf(problem)) remark(`  Untried: ${title} (${cost})`);
  }
  remark(`No fix could be confirmed, so nothing was changed. ${reason}`);
  return 1;
}
