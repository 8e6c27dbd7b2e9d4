import { setImmediate as nextTurn } from "node:timers/promises";

/** A job that yields wherever it can be paused. */
export type Work<T> = Generator<void, T, void>;

/** A request takes several turns of the event loop to answer, and each may wait this long. */
const SLICE_MS = 0.5;

/** Runs a job between the server's other messages. */
export async function inSlices<T>(work: Work<T>, signal?: AbortSignal): Promise<T> {
  for (;;) {
    await nextTurn();
    signal?.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
  }
}
