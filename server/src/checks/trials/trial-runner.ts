import type { Texts } from "../../../../diagnostics/src/compiler/edits";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { Cancelled, Failure, errorCodeOf, messageOf } from "../../system/failure";
import type { Mirror, MirrorContent } from "./mirror";

const MOST_RESULTS = 64;
const MOST_CACHED_PROBLEMS = 5000;

/** One object per check: the mirror is refreshed when it changes. */
export interface TrialContent extends MirrorContent {
  /** The compiler and whatever else decides a result, apart from the files. */
  version: string;
}

/** Runs one trial at a time on one mirror, and remembers results by content. */
export class TrialRunner {
  private mirror: Mirror | undefined;
  private mirrored: TrialContent | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;
  private readonly results = new Map<string, Problem[]>();

  /** @param openMirror gives an empty mirror; it is called again when the last one cannot be used */
  constructor(private readonly openMirror: () => Mirror) {}

  run(
    content: TrialContent,
    changed: Texts,
    signal: AbortSignal | undefined,
    compile: (mirror: Mirror) => Promise<Problem[]>,
  ): Promise<Problem[]> {
    return this.use(content, changed, signal, async (mirror) => {
      const key = `${content.version}\0${mirror.digest()}`;
      const problems = this.results.get(key) ?? (await compile(mirror));
      this.remember(key, problems);
      return problems;
    });
  }

  /** Lends the mirror, with these texts in it, once the jobs before have ended. */
  use<T>(
    content: TrialContent,
    changed: Texts,
    signal: AbortSignal | undefined,
    job: (mirror: Mirror) => Promise<T>,
  ): Promise<T> {
    const result = this.queue.then(async () => {
      if (signal?.aborted || this.closed) throw new Cancelled();
      try {
        return await job(await this.prepare(content, changed));
      } catch (error) {
        throw this.afterFault(error);
      }
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.closed = true;
    this.mirror?.discard();
  }

  private async prepare(content: TrialContent, changed: Texts): Promise<Mirror> {
    // Another window may have cleared the caches.
    if (!this.mirror?.exists()) [this.mirror, this.mirrored] = [this.openMirror(), undefined];
    const { mirror } = this;
    if (this.mirrored !== content) await mirror.refresh(content);
    this.mirrored = content;
    mirror.replace(changed);
    return mirror;
  }

  /** A file operation that failed leaves the mirror in an unknown state. */
  private afterFault(error: unknown): unknown {
    if (!errorCodeOf(error)) return error;
    this.mirror?.discard();
    if (this.closed) return new Cancelled();
    return new Failure(
      `The project could not be copied for a trial (${messageOf(error)}). Check the free space in the cache folder.`,
    );
  }

  private remember(key: string, problems: Problem[]): void {
    this.results.delete(key);
    this.results.set(key, problems);
    let held = [...this.results.values()].reduce((sum, result) => sum + result.length, 0);
    for (const [oldest, result] of this.results) {
      if (this.results.size <= MOST_RESULTS && held <= MOST_CACHED_PROBLEMS) break;
      this.results.delete(oldest);
      held -= result.length;
    }
  }
}
