import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Settings } from "../../../protocol/settings";
import type { Analysis } from "../checks/analysis";
import type { FixFinder } from "../checks/fix-finder";
import { Cancelled } from "../system/failure";
import { ProcessThread } from "../system/process-thread";
import type { TrackedProject } from "./tracked-project";

/** For one state of the code. A problem that the user asks about is tried even past it. */
const BUDGET = { trials: 60, milliseconds: 120_000 };
const OTHER_FILE_DISTANCE = 1e6;

export interface View {
  visible: readonly string[];
  /** `line` is from 0. */
  cursor?: { file: string; line: number };
}

export interface SchedulerHost {
  projects(): readonly TrackedProject[];
  view(): View;
  mode(): Settings["fixes"]["verify"];
  isWorthTrying(tracked: TrackedProject, problem: Problem): boolean;
  finder(): Promise<FixFinder>;
  busyChanged(busy: boolean): void;
  verdictChanged(): void;
  failed(error: unknown): void;
}

interface Job {
  tracked: TrackedProject;
  analysis: Analysis;
  problem: Problem;
}

interface Spending {
  trials: number;
  milliseconds: number;
  halted: boolean;
}

/** Tries fixes in the background, one at a time. With nothing to try, it holds no timer and no process. */
export class TrialScheduler {
  /** Until it resolves, finding candidates would hold up a compiler that could run meanwhile. */
  starting: Promise<void> | undefined;
  private running = false;
  private readonly thread = new ProcessThread();
  private readonly asked = new WeakSet<Problem>();
  private readonly spent = new WeakMap<Analysis, Spending>();

  constructor(private readonly host: SchedulerHost) {}

  ask(problem: Problem): void {
    this.asked.add(problem);
    this.wake();
  }

  /** No more trials for the code as it is. */
  halt(): void {
    for (const { analysis } of this.host.projects()) if (analysis) this.spendingOf(analysis).halted = true;
  }

  isWaiting(tracked: TrackedProject, problem: Problem): boolean {
    return this.jobsOf(tracked).some((job) => job.problem === problem);
  }

  wake(): void {
    if (this.running || !this.nextJob()) return;
    this.running = true;
    this.host.busyChanged(true);
    this.drain()
      .catch((error: unknown) => {
        this.halt();
        this.host.failed(error);
      })
      .finally(() => {
        this.running = false;
        this.host.busyChanged(false);
        this.host.verdictChanged();
        this.wake();
      });
  }

  private async drain(): Promise<void> {
    this.thread.start();
    const finder = await this.host.finder();
    for (;;) {
      // Requests go first, also between results that come from the cache.
      await new Promise(setImmediate);
      const job = this.nextJob();
      if (!job) return;
      const spending = this.spendingOf(job.analysis);
      const started = performance.now();
      try {
        await this.tryNext(job, finder);
      } catch (error) {
        if (!(error instanceof Cancelled)) {
          spending.halted = true;
          this.host.failed(error);
        }
      }
      spending.trials++;
      spending.milliseconds += performance.now() - started;
    }
  }

  private async tryNext({ tracked, analysis, problem }: Job, finder: FixFinder): Promise<void> {
    const options = { signal: tracked.textSignal, thread: this.thread };
    const headStart = analysis.headStart(problem, options);
    try {
      await (this.starting = headStart?.underWay);
      await analysis.tryNext(problem, finder, { ...options, headStart }, () => this.host.verdictChanged());
    } finally {
      headStart?.cancel();
    }
  }

  /** One confirmed fix for each error comes before a second for any; then nearest the cursor first. */
  private nextJob(): Job | undefined {
    const { cursor } = this.host.view();
    const urgency = ({ analysis, problem }: Job): number => {
      const distance =
        cursor?.file === problem.file ? Math.abs(problem.line - 1 - cursor.line) : OTHER_FILE_DISTANCE + problem.line;
      const isServed = analysis.hasConfirmedFix(problem) && !this.asked.has(problem);
      return distance + (isServed ? 4 * OTHER_FILE_DISTANCE : 0);
    };
    const jobs = this.host.projects().flatMap((tracked) => this.jobsOf(tracked));
    return jobs.reduce<Job | undefined>((best, job) => (best && urgency(best) <= urgency(job) ? best : job), undefined);
  }

  private jobsOf(tracked: TrackedProject): Job[] {
    const { analysis } = tracked;
    const mode = this.host.mode();
    if (!analysis || !tracked.isCurrent || mode === "off") return [];
    const { trials, milliseconds, halted } = this.spendingOf(analysis);
    const isAutomatic = mode === "automatic" && trials < BUDGET.trials && milliseconds < BUDGET.milliseconds;
    const { visible, cursor } = this.host.view();
    const isInView = ({ level, file, line }: Problem): boolean =>
      level === "error" ? visible.includes(file) : cursor?.file === file && cursor.line === line - 1;
    const isWanted = (problem: Problem): boolean =>
      (this.asked.has(problem) || (isAutomatic && isInView(problem))) && this.host.isWorthTrying(tracked, problem);
    const problems = halted
      ? []
      : analysis.problems.filter((problem) => isWanted(problem) && analysis.mayHaveUntried(problem));
    return problems.map((problem) => ({ tracked, analysis, problem }));
  }

  private spendingOf(analysis: Analysis): Spending {
    const spending = this.spent.get(analysis) ?? { trials: 0, milliseconds: 0, halted: false };
    this.spent.set(analysis, spending);
    return spending;
  }
}
