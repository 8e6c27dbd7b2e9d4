import path from "node:path";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Trial } from "../../../diagnostics/src/fixes/fix";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { problemLine } from "../../../diagnostics/src/render/problem-line";
import { painter } from "../../../diagnostics/src/render/terminal-style";
import { unifiedDiff } from "../../../diagnostics/src/render/unified-diff";
import { NOT_RUN, testsText, type TestReport } from "../../../diagnostics/src/repair/test-report";
import type { TestedRepair } from "../../../diagnostics/src/repair/tested-repair";
import { loadFixFinder, type FixFinder } from "../checks/fix-finder";
import { planRewrites, writeRewrites } from "../checks/write-edits";
import { addingDependencies } from "../dependencies/consent";
import { FixTests } from "../history/fix-tests";
import { Failure } from "../system/failure";
import { wantsColour } from "./explanation-text";
import { remark } from "./open-catalog";
import { openCheck, type CheckOptions, type OpenCheck } from "./open-check";
import { listUntried } from "./untried-fixes";

type FixOptions = CheckOptions & { write?: boolean; guess?: boolean; test?: boolean; addDependencies?: boolean };

export async function run([given = "."]: readonly string[], options: FixOptions): Promise<number> {
  const [open, finder] = await Promise.all([openCheck(given, options), loadFixFinder(remark)]);
  if (open.whyNotCompiled) return listUntried(open, finder, open.whyNotCompiled, options.json);
  const { analysis, nameOf } = open;
  const trial: Trial = (changed, hints) => analysis.trial(changed, { ...hints, signal: open.signal, isAwaited: true });
  const search = (each: Trial): Promise<TestedRepair> => findRepair(open, finder, each, options);
  const repairing = options.addDependencies ? addingDependencies(open, trial, search) : search(trial);
  const repair = await repairing.catch((error: unknown) => (error instanceof Failure ? error : Promise.reject(error)));
  analysis.check.notices().forEach(remark);
  if (repair instanceof Failure) return listUntried(open, finder, repair.message, options.json);
  const { compiles, steps, guesses, untried, edits, remaining, tests, rejected } = repair;
  for (const finding of new Set(remaining.flatMap((problem) => problem.finding ?? []))) remark(finding);
  const rewrites = planRewrites(analysis.sources, edits);
  const patchName = (file: string): string => nameOf(file).split(path.sep).join("/").replace(/^\//, "");
  const diff = rewrites.map(({ file, before, after }) => unifiedDiff(patchName(file), before, after)).join("");
  const isHeldBack = tests.outcome === "failed";
  if (options.write && !isHeldBack) writeRewrites(rewrites);

  if (options.json) {
    const brief = ({ code, message, file, line, column }: Problem): object => ({ code, message, file, line, column });
    const report = {
      compiles,
      fixes: steps,
      guesses,
      untried,
      diff,
      remaining: remaining.map(brief),
      tests: tests.outcome,
    };
    const details = options.test && {
      testReport: publicReport(tests),
      rejected: rejected.map((each) => ({ fixes: each.steps, testReport: publicReport(each.tests) })),
    };
    process.stdout.write(`${JSON.stringify({ ...report, ...details }, null, 2)}\n`);
  } else {
    process.stdout.write(process.stdout.isTTY ? forTerminal(diff) : diff);
    for (const each of rejected)
      remark(`Not taken: ${each.steps.map(({ title }) => title).join("; ")}. With that, ${testsText(each.tests)}.`);
    for (const { code, title, cost, doubt } of steps) {
      remark(
        doubt === undefined
          ? `${code ?? "error"}: ${title} (${cost})`
          : `${code ?? "error"}, a guess: ${title}. Check: ${doubt}`,
      );
    }
    for (const problem of remaining) remark(`Remains: ${problemLine(problem, nameOf)}`);
    for (const { file, line, title, doubt } of guesses)
      remark(`A guess was left: ${nameOf(file)}:${line}: ${title}. Check: ${doubt}`);
    for (const { title, reason } of untried) remark(`Untried: ${title}. ${reason}`);
    const mayAdd = !options.addDependencies && untried.some(({ newPackage }) => newPackage);
    const hints = [
      guesses.length > 0 && "Add --guess to use the guesses too.",
      mayAdd && "Add --add-dependencies to download and try the new packages.",
    ];
    remark([closingLine(repair, options), ...hints].filter(Boolean).join(" "));
  }
  return compiles && !isHeldBack ? 0 : 1;
}

async function findRepair(
  { analysis, onlyFile, signal }: OpenCheck,
  finder: FixFinder,
  trial: Trial,
  options: FixOptions,
): Promise<TestedRepair> {
  const request: Parameters<FixFinder["repair"]>[0] = {
    checked: analysis,
    guesses: options.guess ? "apply" : "list",
    trial,
    inScope: (problem) => onlyFile === undefined || problem.file === onlyFile,
  };
  if (!options.test) return { ...(await finder.repair(request)), tests: NOT_RUN, rejected: [] };
  const tests = new FixTests(analysis, analysis.comparedWith(finder), { signal, isAwaited: true });
  return finder.testedRepair(request, (edits) => {
    if (process.stderr.isTTY) remark("Running the tests");
    return tests.run(edits);
  });
}

function publicReport(report: TestReport): object {
  return { text: testsText(report), passed: report.passed, failures: report.failures };
}

/** A piped diff keeps every byte so that it applies. On a terminal the user's text must not act as escapes. */
function forTerminal(diff: string): string {
  const paint = painter(wantsColour());
  const tone = (line: string): "green" | "red" | "plain" => {
    if (line.startsWith("+")) return "green";
    return line.startsWith("-") ? "red" : "plain";
  };
  return withoutControls(diff)
    .split("\n")
    .map((line) => paint(tone(line), line))
    .join("\n");
}

function closingLine({ compiles, steps, tests, rejected }: TestedRepair, { write, test }: FixOptions): string {
  if (steps.length === 0 && rejected.length > 0) return "No repair passes the tests, so nothing was changed.";
  if (steps.length === 0)
    return compiles ? "There are no errors to fix." : "No sound repair was found. `errata check` explains the errors.";
  const tested = test ? `, ${testsText(tests)}` : "";
  if (tests.outcome === "failed")
    return `With these changes the code compiles, but ${testsText(tests)}. Nothing was written; to write them, leave out --test.`;
  if (write)
    return compiles ? `Written. The code compiles${tested || " now"}.` : `Written. Some errors remain${tested}.`;
  const result = compiles ? "With these changes the code compiles" : "These changes repair only some errors";
  return `${result}${tested}. Add --write to apply them.`;
}
