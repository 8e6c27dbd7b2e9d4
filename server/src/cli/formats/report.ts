import { errorsOf, type Problem } from "../../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../../diagnostics/src/diagnosis/diagnosis";
import type { Fix } from "../../../../diagnostics/src/fixes/fix";
import { counted, errorCount } from "../../../../diagnostics/src/render/counts";
import { withoutControls } from "../../../../diagnostics/src/render/plain-text";
import { terminalProblem, type TerminalProblem } from "../../../../diagnostics/src/render/terminal-problem";
import type { Repair } from "../../../../diagnostics/src/repair/repair";
import { verdictText } from "../../../../diagnostics/src/repair/verdict";
import { TRIAL_BUDGET, leadingErrors, type Finding } from "../../checks/findings";
import type { FixFinder } from "../../checks/fix-finder";
import type { PackedGuides } from "../../guides/packed-guides";
import type { Catalog } from "../../registry/catalog";
import { Failure } from "../../system/failure";
import type { OpenCheck } from "../open-check";

const MOST_SHOWN_FIXES = 3;

/** A finished check, for a format to print. */
export interface Report {
  open: OpenCheck;
  finder: FixFinder;
  guides: PackedGuides;
  catalog: Catalog;
  /** The path on the command line. */
  given: string;
  shown: readonly Problem[];
  withFixes: boolean;
  withWarnings: boolean;
  /** Writes a line beside the result. */
  log(line: string): void;
}

/** Best first. */
export function fixesOf({ open, finder, withFixes }: Report, { problem }: Finding): Fix[] {
  return withFixes ? open.analysis.fixes(problem, finder) : [];
}

/** A finding's story, with its code and its fixes. */
export function findingText(
  report: Report,
  finding: Finding,
  look: Pick<TerminalProblem, "displayName" | "colour" | "width">,
): string {
  const { problem, story, cause } = finding;
  const fixes = fixesOf(report, finding).slice(0, MOST_SHOWN_FIXES);
  return terminalProblem({
    ...look,
    problem,
    sources: report.open.analysis.sources,
    story,
    cause: cause.story,
    summary:
      problem.finding ??
      report.guides.forDiagnosis(diagnose(problem))?.summary ??
      report.catalog.find(problem.code ?? "")?.entry.title,
    fixes: fixes.map((fix) => ({ ...fix, verdictText: verdictText(fix) })),
  }).trimEnd();
}

/** Asks the search that `fix` runs, since a fix that is offered is not always one that a repair takes. */
export async function soundRepair({ open, finder, withFixes }: Report): Promise<Repair | undefined> {
  const { analysis, onlyFile, signal } = open;
  const isTried = (problem: Problem): boolean =>
    analysis.fixes(problem, finder).some(({ standing, verdict }) => standing === "sound" && verdict !== "untried");
  if (!withFixes || !errorsOf(analysis.problems).some(isTried)) return undefined;
  try {
    const repair = await finder.repair({
      checked: analysis,
      trial: (changed, hints) => analysis.trial(changed, { ...hints, signal, isAwaited: true }),
      inScope: (problem) => onlyFile === undefined || problem.file === onlyFile,
      guesses: "none",
      maxTrials: TRIAL_BUDGET.trials,
    });
    return repair.steps.length > 0 ? repair : undefined;
  } catch (error) {
    // Trials that cannot run are no reason to withhold the errors.
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

/** "3 errors from 2 causes. 1 warning." */
export function tally({ open: { analysis, whyNotCompiled }, finder, withWarnings }: Report): string {
  const errors = errorsOf(analysis.problems).length;
  const warnings = analysis.problems.length - errors;
  const causes = leadingErrors(analysis, finder).length;
  return [
    errors > 0 ? errorCount(errors, causes) : !whyNotCompiled && "No errors.",
    whyNotCompiled && withoutControls(whyNotCompiled),
    warnings > 0 && `${counted(warnings, "warning")}${withWarnings ? "" : "; see them with --warnings"}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
