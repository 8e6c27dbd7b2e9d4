import { applyEdits, areSameTexts, type Texts } from "../../../../diagnostics/src/compiler/edits";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { isApplicable, type Sources } from "../../../../diagnostics/src/compiler/sources";
import type { OtherThread } from "../../system/run-process";
import type { TrialOptions } from "../project";

/** The candidates for a shorter file are found in a few milliseconds. */
const SMALLEST_FILE = 8000;
/** A first trial has to copy the project, and nothing should wait for that. */
const LONGEST_WAIT_MS = 40;

type Run = (changed: Texts, options: TrialOptions) => Promise<Problem[]>;

/**
 * A trial of the compiler's own suggestion that runs while the candidates are still being found, as the first of them
 * often makes the same text. It decides nothing: only a candidate with that very text gets its result.
 */
export class HeadStart {
  /** Resolves once the compiler runs, from when on this thread is free for other work. */
  readonly underWay: Promise<void>;
  private readonly control = new AbortController();
  private readonly result: Promise<Problem[]>;
  private passed: Problem[] | undefined;
  private onCratePassed: TrialOptions["onCratePassed"];

  static for(problem: Problem, sources: Sources, run: Run, options: TrialOptions): HeadStart | undefined {
    const { level, file, suggestions } = problem;
    const best = suggestions.find(({ applicability }) => applicability === "MachineApplicable") ?? suggestions[0];
    if (!best || level !== "error" || (sources.read(file)?.length ?? 0) < SMALLEST_FILE) return undefined;
    if (!isApplicable(best.edits, sources)) return undefined;
    return new HeadStart(
      applyEdits((each) => sources.read(each), best.edits),
      run,
      options,
    );
  }

  private constructor(
    private readonly changed: Texts,
    run: Run,
    { thread, ...options }: TrialOptions,
  ) {
    let started = (): void => undefined;
    this.underWay = new Promise((resolve) => (started = resolve));
    const patience = setTimeout(started, LONGEST_WAIT_MS);
    const watched: OtherThread | undefined = thread && {
      run: (request, signal) => (started(), thread.run(request, signal)),
    };
    this.result = run(changed, {
      ...options,
      thread: watched,
      signal: AbortSignal.any([this.control.signal, ...(options.signal ? [options.signal] : [])]),
      onCratePassed: (problems) => {
        this.passed = problems;
        this.onCratePassed?.(problems);
      },
    });
    // A failure is met again by the trial that is wanted.
    void this.result.catch(() => undefined).then(started);
    void this.underWay.then(() => clearTimeout(patience));
  }

  isOf(changed: Texts): boolean {
    return !this.control.signal.aborted && areSameTexts(changed, this.changed);
  }

  /** Undefined for other texts, to which it gives way. */
  resultFor(changed: Texts, { onCratePassed }: TrialOptions): Promise<Problem[]> | undefined {
    if (!this.isOf(changed)) return void this.cancel();
    this.onCratePassed = onCratePassed;
    if (this.passed) onCratePassed?.(this.passed);
    return this.result;
  }

  cancel(): void {
    this.control.abort();
  }
}
