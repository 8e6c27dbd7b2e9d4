import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { verdictText } from "../../../diagnostics/src/repair/verdict";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { terminalProblem } from "../../../diagnostics/src/render/terminal-problem";
import { tellStory } from "../../../diagnostics/src/stories/tell-story";
import { loadFixFinder, type FixFinder } from "../checks/fix-finder";
import { PackedGuides } from "../guides/packed-guides";
import { Catalog } from "../registry/catalog";
import { Failure } from "../system/failure";
import { checkJson } from "./check-json";
import { wantsColour } from "./explanation-text";
import { remark } from "./open-catalog";
import { openCheck, type CheckOptions, type OpenCheck } from "./open-check";

const MOST_SHOWN_FIXES = 3;
/** Past this, fixes are listed untried. */
const TRIAL_BUDGET = { trials: 40, milliseconds: 30_000 };

export async function run(
  [given = "."]: readonly string[],
  options: CheckOptions & { warnings?: boolean; fixes?: boolean },
): Promise<number> {
  const [open, finder] = await Promise.all([openCheck(given, options), loadFixFinder(remark)]);
  const { problems } = open.analysis;
  const errors = errorsOf(problems);
  for (const notice of problems) if (notice.cut) remark(notice.message);
  const shown = options.warnings ? problems.filter((problem) => !problem.cut) : errors;
  if (options.json) {
    const report = { ...checkJson(open.analysis, finder, shown), notCompiled: open.whyNotCompiled };
    process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  } else {
    const leading = open.analysis.causes(finder).flatMap((cause) => errorsOf(cause.problems.slice(0, 1)));
    if (options.fixes) await tryFixes(open, finder, leading);
    for (const reason of new Set(errors.flatMap((error) => open.analysis.whyUntried(error)))) remark(reason);
    printProblems(open, finder, shown, options.fixes ?? false);
    const isRepairable = !!options.fixes && (await hasRepair(open, finder).catch(falseOnFailure));
    process.stdout.write(`${closingLine(open, given, leading.length, options.warnings, isRepairable)}\n`);
  }
  open.analysis.check.notices().forEach(remark);
  return errors.length > 0 || open.whyNotCompiled ? 1 : 0;
}

/** A first confirmed fix for each error, then the other candidates. */
async function tryFixes({ analysis, signal }: OpenCheck, finder: FixFinder, errors: readonly Problem[]): Promise<void> {
  const deadline = performance.now() + TRIAL_BUDGET.milliseconds;
  try {
    for (let trials = 0; trials < TRIAL_BUDGET.trials && performance.now() < deadline; trials++) {
      const open = errors.filter((problem) => analysis.mayHaveUntried(problem));
      const next = open.find((problem) => !analysis.hasConfirmedFix(problem)) ?? open[0];
      if (!next) return;
      await analysis.tryNext(next, finder, { signal, isAwaited: true });
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    remark(`Some fixes are listed untried: ${error.message}`);
  }
}

function printProblems(
  { analysis, nameOf }: OpenCheck,
  finder: FixFinder,
  problems: readonly Problem[],
  withFixes: boolean,
): void {
  const [guides, catalog] = [new PackedGuides(), new Catalog()];
  const shown = new Set(problems);
  for (const cause of analysis.causes(finder)) {
    const [problem] = cause.problems;
    if (!problem || !shown.has(problem)) continue;
    const fixes = withFixes ? analysis.fixes(problem, finder).slice(0, MOST_SHOWN_FIXES) : [];
    const text = terminalProblem({
      problem,
      sources: analysis.sources,
      story: problem.finding ? undefined : tellStory(problem, analysis.sources, finder.parser),
      cause: cause.story,
      summary:
        problem.finding ??
        guides.forDiagnosis(diagnose(problem))?.summary ??
        catalog.find(problem.code ?? "")?.entry.title,
      fixes: fixes.map((fix) => ({ ...fix, verdictText: verdictText(fix) })),
      displayName: nameOf,
      colour: wantsColour(),
      width: process.stdout.columns,
    });
    process.stdout.write(`${text.trimEnd()}\n\n`);
  }
}

/** Asks the search that `fix` runs, since a fix that is offered is not always one that a repair takes. */
async function hasRepair({ analysis, onlyFile, signal }: OpenCheck, finder: FixFinder): Promise<boolean> {
  const isTried = (problem: Problem): boolean =>
    analysis.fixes(problem, finder).some(({ standing, verdict }) => standing === "sound" && verdict !== "untried");
  if (!errorsOf(analysis.problems).some(isTried)) return false;
  const { steps } = await finder.repair({
    checked: analysis,
    trial: (changed, hints) => analysis.trial(changed, { ...hints, signal, isAwaited: true }),
    inScope: (problem) => onlyFile === undefined || problem.file === onlyFile,
    guesses: "none",
    maxTrials: TRIAL_BUDGET.trials,
  });
  return steps.length > 0;
}

/** Trials that cannot run are no reason to withhold the errors. */
function falseOnFailure(error: unknown): false {
  if (error instanceof Failure) return false;
  throw error;
}

function closingLine(
  { analysis, whyNotCompiled }: OpenCheck,
  given: string,
  causes: number,
  showsWarnings = false,
  isRepairable = false,
): string {
  const errors = errorsOf(analysis.problems);
  const warnings = analysis.problems.length - errors.length;
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  return [
    errors.length > 0
      ? `${counted(errors.length, "error")}${causes < errors.length ? ` from ${counted(causes, "cause")}` : ""}.`
      : !whyNotCompiled && "No errors.",
    whyNotCompiled && withoutControls(whyNotCompiled),
    warnings > 0 && `${counted(warnings, "warning")}${showsWarnings ? "" : "; see them with --warnings"}.`,
    isRepairable && `\`errata fix${given === "." ? "" : ` ${withoutControls(given)}`}\` shows the repair.`,
  ]
    .filter(Boolean)
    .join(" ");
}
