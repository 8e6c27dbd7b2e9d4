import type { IndexResult, RegistryIndex } from "./registry-index";
import { inSlices } from "./slices";

/** Keeps an index up to date in the background. Changes that come during an update are taken together by the next. */
export class LiveIndex {
  private readonly changed = new Set<string>();
  private readonly stopped = new AbortController();
  private running: Promise<void> | undefined;
  private hasResult = false;

  constructor(
    private readonly index: RegistryIndex,
    private readonly onResult: (result: IndexResult) => void,
    private readonly onError: (error: unknown) => void,
  ) {
    this.running = this.catchUp();
  }

  get isFirstRun(): boolean {
    return !this.hasResult;
  }

  fileChanged(file: string): void {
    this.changed.add(file);
    this.running ??= this.catchUp();
  }

  /** Resolves when every change so far is in the last result. */
  async settled(): Promise<void> {
    await this.running;
  }

  stop(): void {
    this.stopped.abort();
  }

  private async catchUp(): Promise<void> {
    const { signal } = this.stopped;
    do {
      const changed = [...this.changed];
      this.changed.clear();
      try {
        const result = await inSlices(this.index.update(changed), signal);
        if (result) this.onResult(result);
      } catch (error) {
        if (!signal.aborted) this.onError(error);
      }
      this.hasResult = true;
    } while (this.changed.size > 0 && !signal.aborted);
    this.running = undefined;
  }
}
