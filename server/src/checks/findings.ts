import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import type { Fix } from "../../../diagnostics/src/fixes/fix";
import { isPreferred } from "../../../diagnostics/src/repair/rank";
import type { Story } from "../../../diagnostics/src/stories/story";
import { Failure } from "../system/failure";
import type { Analysis, ToldCause } from "./analysis";
import type { FixFinder } from "./fix-finder";

/** Past this, fixes stay untried. */
export const TRIAL_BUDGET = { trials: 40, milliseconds: 30_000 };

/** A cause, as every report of a check tells it. */
export interface Finding {
  cause: ToldCause;
  /** It stands for the others of its cause. */
  problem: Problem;
  story: Story | undefined;
  /** Plain text, in which backticks enclose code. */
  sentence: string;
}

/** One for each cause that has a shown problem, first causes first. */
export function findingsOf(analysis: Analysis, finder: FixFinder, shown: readonly Problem[]): Finding[] {
  const wanted = new Set(shown);
  return analysis.causes(finder).flatMap((cause) => {
    const problem = cause.problems.find((each) => wanted.has(each));
    if (!problem) return [];
    const story = problem.finding ? undefined : finder.story(problem, analysis);
    const sentence = cause.story?.sentence ?? problem.finding ?? story?.summary ?? problem.message;
    return [{ cause, problem, story, sentence }];
  });
}

/** The problem that stands for each cause of errors. */
export function leadingErrors(analysis: Analysis, finder: FixFinder): Problem[] {
  return analysis.causes(finder).flatMap((cause) => errorsOf(cause.problems.slice(0, 1)));
}

export function isConfirmed({ verdict }: Fix): boolean {
  return verdict === "compiles" || verdict === "resolves";
}

/** The best of them that the compiler has confirmed, and that does not dodge the question. */
export function bestConfirmed(fixes: readonly Fix[]): Fix | undefined {
  return fixes.find((fix) => isConfirmed(fix) && fix.standing !== "scaffold");
}

export interface TrialRound {
  signal: AbortSignal;
  /** Leaves an error's other candidates untried once it has a sound fix, and all once such a fix compiles. */
  oneIsEnough?: boolean;
  onTrial?: (problem: Problem) => void;
}

/** A first confirmed fix for each error, then the other candidates. Gives a sentence if the trials broke off. */
export async function tryFixes(
  analysis: Analysis,
  finder: FixFinder,
  errors: readonly Problem[],
  { signal, oneIsEnough, onTrial }: TrialRound,
): Promise<string | undefined> {
  const deadline = performance.now() + TRIAL_BUDGET.milliseconds;
  try {
    for (let trials = 0; trials < TRIAL_BUDGET.trials && performance.now() < deadline; trials++) {
      const open = errors.filter((problem) => analysis.mayHaveUntried(problem));
      const next = open.find((problem) => !analysis.hasConfirmedFix(problem)) ?? (oneIsEnough ? undefined : open[0]);
      if (!next) break;
      onTrial?.(next);
      await analysis.tryNext(next, finder, { signal, isAwaited: true });
      if (oneIsEnough && analysis.fixes(next, finder).some(isPreferred)) break;
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return `Some fixes are listed untried: ${error.message}`;
  }
}
