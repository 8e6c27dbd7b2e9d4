import { applyEdits, type Texts } from "../../../diagnostics/src/compiler/edits";
import { problemKey, type Edit, type Problem } from "../../../diagnostics/src/compiler/problem";
import { withChanges, type Sources } from "../../../diagnostics/src/compiler/sources";
import type { Cause, Causes } from "../../../diagnostics/src/diagnosis/causes/causes";
import type { Candidate, Checked, Fix, TrialHints } from "../../../diagnostics/src/fixes/fix";
import type { Version } from "../../../diagnostics/src/project/changes/version";
import { rankFixes } from "../../../diagnostics/src/repair/rank";
import { judge, untried } from "../../../diagnostics/src/repair/verdict";
import type { CauseStory } from "../../../diagnostics/src/stories/causes/tell-cause";
import type { Refusal } from "../../../diagnostics/src/stories/traits/refusal";
import type { FixFinder } from "./fix-finder";
import type { ProjectCheck, TrialOptions } from "./project";
import { HeadStart } from "./trials/head-start";
import type { TestOptions, TestRun } from "./trials/test-run";
import { Untriable } from "./trials/untriable";

const MOST_TRIALS_PER_PROBLEM = 10;

interface Attempt {
  candidate: Candidate;
  fix: Fix;
  settled: boolean;
}

/** A cause, with its story unless it is one problem that speaks for itself. */
export interface ToldCause extends Cause {
  story?: CauseStory;
}

/** The problems of one state of the code, saved or not, with their fixes and what trials have shown. */
export class Analysis implements Checked {
  readonly sources: Sources;
  earlier: readonly Version[] = [];
  private readonly attempts = new Map<Problem, Attempt[]>();
  /** Those that all problems of a cause share. */
  private readonly shared = new Map<Cause, Attempt[]>();
  /** A function that is refused as a whole takes a trial to explain. */
  private readonly refusals = new Map<Problem, Refusal | "unasked" | undefined>();
  private grouped: Causes | undefined;

  constructor(
    readonly check: ProjectCheck,
    readonly unsaved: Texts = new Map(),
    readonly problems: readonly Problem[] = check.problems,
  ) {
    this.sources = withChanges(check.sources, unsaved);
  }

  /** What was found without these versions is found again. */
  recall(earlier: readonly Version[]): this {
    this.earlier = earlier;
    this.grouped = undefined;
    this.attempts.clear();
    this.shared.clear();
    return this;
  }

  /** Every problem is in one of them. A cause comes before those that can follow from it. */
  causes(finder: FixFinder): ToldCause[] {
    return this.grouping(finder).all.map((cause) => this.told(cause, finder));
  }

  causeOf(problem: Problem, finder: FixFinder): ToldCause | undefined {
    const cause = this.grouping(finder).of(problem);
    return cause && this.told(cause, finder);
  }

  /** The earlier version that the causes come from. */
  comparedWith(finder: FixFinder): Sources | undefined {
    return this.grouping(finder).comparison.earlier?.code.sources;
  }

  trial(changed: Texts, options?: TrialOptions): Promise<Problem[]> {
    return this.check.trial(new Map([...this.unsaved, ...changed]), options);
  }

  runTests(changed: Texts, options?: TestOptions): Promise<TestRun> {
    return this.check.runTests(new Map([...this.unsaved, ...changed]), options);
  }

  /** Why some of the problem's fixes cannot be tried. */
  whyUntried(problem: Problem): string[] {
    return [...new Set(this.attempts.get(problem)?.flatMap((attempt) => attempt.fix.whyUntried ?? []))];
  }

  /** Best first, without those that failed. */
  fixes(problem: Problem, finder: FixFinder): Fix[] {
    const attempts = this.attemptsAt(problem, finder);
    // Once the whole change can be finished, an answer to one of its errors is only a way to go wrong.
    const finishing = attempts.filter(finishesChange);
    return rankFixes((finishing.length > 0 ? finishing : attempts).map((attempt) => attempt.fix));
  }

  /** Without finding candidates, so it is true for a problem that has not been looked at. */
  mayHaveUntried(problem: Problem): boolean {
    if (this.sharedAt(problem).some(finishesChange)) return false;
    if (this.refusals.get(problem) === "unasked") return true;
    return (
      this.attempts
        .get(problem)
        ?.slice(0, MOST_TRIALS_PER_PROBLEM)
        .some((attempt) => !attempt.settled) ?? true
    );
  }

  hasConfirmedFix(problem: Problem): boolean {
    return (
      this.attempts
        .get(problem)
        ?.some(({ fix }) => fix.standing === "sound" && ["compiles", "resolves"].includes(fix.verdict)) ?? false
    );
  }

  /** For a problem whose candidates have yet to be found. Give it to `tryNext`, and cancel it afterwards. */
  headStart(problem: Problem, options: TrialOptions): HeadStart | undefined {
    if (this.attempts.has(problem)) return undefined;
    return HeadStart.for(problem, this.sources, (changed, given) => this.trial(changed, given), options);
  }

  /** Tries the problem's next candidate, if it has one. `onVerdict` may be called twice, as the verdict firms up. */
  async tryNext(
    problem: Problem,
    finder: FixFinder,
    { headStart, ...options }: TrialOptions & { headStart?: HeadStart } = {},
    onVerdict?: () => void,
  ): Promise<void> {
    const attempt = this.nextAttempt(problem, finder, headStart);
    if (this.refusals.get(problem) === "unasked") {
      headStart?.cancel();
      return this.askWhyRefused(problem, finder, options).then(onVerdict);
    }
    if (!attempt) return;
    const { candidate } = attempt;
    const onCratePassed = (after: Problem[]): void => {
      const fix = judge(candidate, problem, this.problems, this.bearingOn(problem, after));
      attempt.fix = fix.verdict === "compiles" ? { ...fix, verdict: "resolves" } : fix;
      onVerdict?.();
    };
    try {
      // With rivals to rule out or uses to find, an early verdict would come before the standing is known.
      const isEarly = onVerdict && !candidate.rivals && !candidate.follows;
      const trial = async (changed: Texts, hints?: TrialHints): Promise<Problem[]> => {
        const given = isEarly ? { ...options, onCratePassed } : { ...options, ...hints };
        return this.bearingOn(problem, await (headStart?.resultFor(changed, given) ?? this.trial(changed, given)));
      };
      attempt.fix = await (candidate.follows
        ? finder.confirmFollowing(candidate, problem, { checked: this, causes: this.grouping(finder), trial })
        : finder.confirm(candidate, problem, this, (edits) => trial(this.textsAfter(edits))));
      attempt.settled = true;
    } catch (error) {
      if (!(error instanceof Untriable)) throw error;
      Object.assign(attempt, { fix: { ...untried(candidate), whyUntried: error.message }, settled: true });
    } finally {
      if (!attempt.settled) attempt.fix = untried(candidate);
    }
    onVerdict?.();
  }

  /** Among equals, such as two places for one import, the one whose trial is running already goes first. */
  private nextAttempt(problem: Problem, finder: FixFinder, headStart: HeadStart | undefined): Attempt | undefined {
    const open = this.attemptsAt(problem, finder).filter(({ settled }) => !settled);
    const best = open[0]?.candidate;
    const isEqual = ({ standing, price }: Candidate): boolean =>
      !best?.follows && standing === best?.standing && price === best.price;
    const running =
      headStart && open.find(({ candidate }) => isEqual(candidate) && headStart.isOf(this.textsAfter(candidate.edits)));
    return running ?? open[0];
  }

  private textsAfter(edits: readonly Edit[]): Texts {
    return applyEdits((file) => this.sources.read(file), edits);
  }

  private async askWhyRefused(problem: Problem, finder: FixFinder, options: TrialOptions): Promise<void> {
    try {
      const trial = (changed: Texts): Promise<Problem[]> => this.trial(changed, options);
      this.refusals.set(problem, await finder.tellRefusal(problem, this.grouping(finder), trial));
    } catch (error) {
      if (!(error instanceof Untriable)) throw error;
      this.refusals.delete(problem);
    }
  }

  private grouping(finder: FixFinder): Causes {
    return (this.grouped ??= finder.causes(this));
  }

  private told(cause: Cause, finder: FixFinder): ToldCause {
    const found = this.shared.get(cause)?.find(finishesChange)?.fix.places ?? [];
    const places = found.length >= cause.places.length ? found : cause.places;
    const refusal = cause.change ? undefined : this.refusals.get(cause.problems[0] as Problem);
    if (typeof refusal === "object") return { ...cause, places, story: { ...refusal, places } };
    return { ...cause, places, story: finder.tellCause(cause, this.grouping(finder), places) };
  }

  private sharedAt(problem: Problem): Attempt[] {
    const cause = this.grouped?.of(problem);
    return (cause && this.shared.get(cause)) ?? [];
  }

  /** Without the errors that unrelated programs had before. */
  private bearingOn(problem: Problem, after: readonly Problem[]): Problem[] {
    const before = new Set(this.problems.map(problemKey));
    return after.filter((other) => !(before.has(problemKey(other)) && this.check.areApart(problem, other)));
  }

  private attemptsAt(problem: Problem, finder: FixFinder): Attempt[] {
    let attempts = this.attempts.get(problem);
    if (!attempts) {
      const causes = this.grouping(finder);
      const cause = causes.of(problem);
      if (cause && !this.shared.has(cause)) this.shared.set(cause, finder.followings(cause, causes).map(attemptOf));
      if (cause?.problems[0] === problem && finder.mayTellRefusal(problem, causes))
        this.refusals.set(problem, "unasked");
      const [shared, own] = [this.sharedAt(problem), finder.candidates(problem, this, causes).map(attemptOf)];
      const sound = cause?.change ? [] : own.filter(({ candidate }) => candidate.standing === "sound");
      attempts = [...new Set([...sound, ...shared, ...own])];
      this.attempts.set(problem, attempts);
    }
    return attempts;
  }
}

function attemptOf(candidate: Candidate): Attempt {
  return { candidate, fix: untried(candidate), settled: false };
}

/** Whether it has followed a change that the history shows. */
function finishesChange({ fix }: Attempt): boolean {
  return fix.follows?.isInferred !== true && fix.places !== undefined && ["compiles", "resolves"].includes(fix.verdict);
}
