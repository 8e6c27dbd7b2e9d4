import { createHash } from "node:crypto";
import os from "node:os";
import type { Texts } from "../../../../../diagnostics/src/compiler/edits";
import { errorsOf, problemKey, type Problem } from "../../../../../diagnostics/src/compiler/problem";
import { Failure } from "../../../system/failure";
import { mapInParallel } from "../../../system/parallel";
import type { TrialOptions } from "../../project";
import type { CompilerPlace } from "../../read-problems";
import type { Mirror } from "../../trials/mirror";
import { requireChangesSeen } from "../../trials/untriable";
import { isError, type CheckedTarget } from "../output/checked-target";
import type { CompilerRun } from "../output/compiler-runs";
import type { TargetOutput } from "../output/target-problems";
import { keepsGoing } from "../run-cargo";
import type { SavedCheck } from "../saved-check";
import { selectionFor } from "./cargo-trial";
import { replay, type Replayed } from "./replay";
import { hidesNothing, planReplay } from "./replay-plan";
import { differenceBetween, errorsNotIn, problemsElsewhere, problemsIn } from "./trial-problems";

const UNCHANGED: Texts = new Map();

export interface ReplayResult {
  problems: Problem[];
  hasPassed: boolean;
  /** Whether cargo could add nothing. */
  isFinal: boolean;
}

interface Job {
  target: CheckedTarget;
  run: CompilerRun;
}

type Outcome = Job & Replayed & TargetOutput;

/** Tries texts by repeating the compiler runs that failed. */
export class ReplayTrial {
  /** For this check, whether the unchanged replay of a target gave its errors. */
  private readonly proofs = new Map<CheckedTarget, boolean>();
  private lazyHidesNothing: boolean | undefined;

  /** @param proven the commands that have done so in any check */
  constructor(
    private readonly saved: SavedCheck,
    private readonly proven: Set<string>,
  ) {}

  /** Undefined when a replay cannot tell, or cannot be trusted. */
  async run(mirror: Mirror, changed: Texts, options: TrialOptions): Promise<ReplayResult | undefined> {
    const files = [...changed.keys()];
    const plan = planReplay(this.saved, files);
    if (!plan || plan.targets.some((target) => this.proofs.get(target) === false)) return undefined;
    if (!plan.seesAll && !options.onCratePassed) return undefined;
    try {
      const outcomes = await this.replayAll(plan.targets, mirror, changed, options);
      if (!this.isSelfEvident(outcomes, mirror, changed) && !(await this.prove(plan.targets, mirror, options)))
        return undefined;
      const hasPassed = !outcomes.some(hasErrors);
      const isFinal =
        plan.seesAll && !outcomes.some((outcome) => this.letsOthersGo(outcome)) && (!hasPassed || this.knowsAll(files));
      return { problems: this.problemsOf(outcomes, changed), hasPassed, isFinal };
    } catch (error) {
      // The compiler may refuse a replay for reasons that cargo would not meet.
      if (error instanceof Failure) return undefined;
      throw error;
    }
  }

  /** The plain build of a crate ends before its build as a test, and is enough for a first verdict. */
  private async replayAll(
    targets: readonly CheckedTarget[],
    mirror: Mirror,
    changed: Texts,
    options: TrialOptions,
  ): Promise<Outcome[]> {
    const jobs = jobsOf(targets);
    const start = (some: readonly Job[]): Promise<Outcome[]> => this.replay(some, mirror, changed, options);
    if (!options.onCratePassed || !targets.every((target) => this.failsAlikeAsTest(target))) return start(jobs);

    const [plain = [], tests = []] = [false, true].map((isTest) => jobs.filter(({ run }) => run.isTest === isTest));
    const announce = (outcomes: Outcome[]): Outcome[] => {
      const hasPassed = outcomes.length === plain.length && !outcomes.some(hasErrors);
      if (hasPassed && this.isSelfEvident(outcomes, mirror, changed))
        options.onCratePassed?.(this.problemsOf(outcomes, changed));
      return outcomes;
    };
    const first = this.replay(plain, mirror, changed, options, (early) => announce([early])).then(announce);
    // With few cores, the second compiler would hold up the first.
    const second = os.availableParallelism() > jobs.length ? start(tests) : first.then(() => start(tests));
    await Promise.allSettled([first, second]);
    return [...(await first), ...(await second)];
  }

  private replay(
    jobs: readonly Job[],
    mirror: Mirror,
    changed: Texts,
    options: TrialOptions,
    onPassed?: (early: Outcome) => void,
  ): Promise<Outcome[]> {
    const { plan } = this.saved;
    const place: CompilerPlace = { ...mirror.placeOf(plan.members.root), remaps: jobs[0]?.target.place.remaps };
    return mapInParallel(jobs, async (job) => {
      const outcomeOf = (replayed: Replayed): Outcome => ({ ...job, ...replayed, unit: job.target.unit, place });
      const replayed = await replay(
        job.run,
        plan,
        mirror,
        options,
        onPassed && ((early) => onPassed(outcomeOf(early))),
      );
      requireChangesSeen(replayed.pathsRead, changed);
      return outcomeOf(replayed);
    });
  }

  private problemsOf(outcomes: readonly Outcome[], changed: Texts): Problem[] {
    const { saved } = this;
    const own = problemsIn(saved, changed, outcomes);
    return saved.finish([...own, ...problemsElsewhere(saved, changed, outcomes), ...saved.results.remarks]);
  }

  /** cargo repeats an error for each of the two builds that has it. */
  private failsAlikeAsTest(target: CheckedTarget): boolean {
    const keys = errorsOf(this.saved.problemsOf([target])).map(problemKey);
    return target.failedRuns.length === 2 && keys.every((key) => keys.indexOf(key) !== keys.lastIndexOf(key));
  }

  /** A result needs no proof if it has no new error, the compiler read all that it read before, and the command holds no surprise. */
  private isSelfEvident(outcomes: readonly Outcome[], mirror: Mirror, changed: Texts): boolean {
    const targets = [...new Set(outcomes.map(({ target }) => target))];
    if (targets.every((target) => this.proofs.get(target))) return true;
    if (errorsNotIn(problemsIn(this.saved, changed, outcomes), this.saved.problemsOf(targets)).length > 0) return false;
    const isKnown = (job: Job): boolean =>
      (this.lazyHidesNothing ??= hidesNothing(this.saved)) || this.proven.has(this.keyOf(job, mirror));
    return outcomes.every((outcome) => isKnown(outcome) && readsAsBefore(outcome));
  }

  private async prove(targets: readonly CheckedTarget[], mirror: Mirror, options: TrialOptions): Promise<boolean> {
    const open = targets.filter((target) => !this.proofs.has(target));
    const outcomes = await mirror.whileUnchanged(() => this.replay(jobsOf(open), mirror, UNCHANGED, options));
    for (const target of open) {
      const own = outcomes.filter((outcome) => outcome.target === target);
      const isFaithful = !differenceBetween(this.saved.problemsOf([target]), problemsIn(this.saved, UNCHANGED, own));
      this.proofs.set(target, isFaithful);
      if (isFaithful) for (const job of own) this.proven.add(this.keyOf(job, mirror));
    }
    return targets.every((target) => this.proofs.get(target));
  }

  /** A proof on hard errors says nothing about the levels of lints. */
  private keyOf({ target, run }: Job, mirror: Mirror): string {
    const lints = target.diagnostics
      .filter(isError)
      .flatMap(({ code }) => (code && !/^E\d{4}$/.test(code.code) ? code.code : []));
    return createHash("sha1")
      .update(JSON.stringify([run.command, mirror.extent, [...new Set(lints)].sort()]))
      .digest("base64");
  }

  /** Whether a crate has passed that others were waiting for. */
  private letsOthersGo(outcome: Outcome): boolean {
    const { directory, kind } = outcome.unit;
    return !outcome.run.isTest && !hasErrors(outcome) && this.saved.plan.members.hasDependents(directory, kind);
  }

  /** Whether the check has compiled every target that reads these files. */
  private knowsAll(files: readonly string[]): boolean {
    const { results, plan } = this.saved;
    if (!keepsGoing(plan.request.toolchain)) return false;
    return (
      results.isWhole ||
      (selectionFor(this.saved, files).targets?.every(({ rootFile }) => results.selected.has(rootFile)) ?? false)
    );
  }
}

function jobsOf(targets: readonly CheckedTarget[]): Job[] {
  return targets.flatMap((target) => target.failedRuns.map((run) => ({ target, run })));
}

function hasErrors({ diagnostics }: Replayed): boolean {
  return diagnostics.some(isError);
}

function readsAsBefore({ target, run, pathsRead, place }: Outcome): boolean {
  const now = new Set(pathsRead.map((read) => place.asOriginal?.(read)));
  return target.depInfoOf(run)?.paths.every((read) => now.has(read)) ?? true;
}
