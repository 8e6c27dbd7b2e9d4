import { setImmediate as nextTurn } from "node:timers/promises";

/** A job that yields wherever it can be paused. */
export type Work<T> = Generator<void, T, void>;

const SLICE_MS = 1;
/** A turn of the event loop that takes longer than this has done some work. */
const IDLE_TURN_MS = 0.05;
const MOST_TURNS = 8;

/** Runs a job between the server's other messages. */
export async function inSlices<T>(work: Work<T>, signal?: AbortSignal): Promise<T> {
  for (;;) {
    await giveWay();
    signal?.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
  }
}

/** A request takes several turns to read and answer. It gets them all at once, and so waits for one slice at most. */
async function giveWay(): Promise<void> {
  for (let turn = 0, idleTurns = 0; turn < MOST_TURNS && idleTurns < 2; turn++) {
    const started = performance.now();
    await nextTurn();
    idleTurns = performance.now() - started < IDLE_TURN_MS ? idleTurns + 1 : 0;
  }
}

/** The items that pass a quick test, with a pause after every few hundred. */
export function* select<T>(items: Iterable<T>, passes: (item: T) => boolean): Work<T[]> {
  const selected: T[] = [];
  let count = 0;
  for (const item of items) {
    if (passes(item)) selected.push(item);
    if (++count % 512 === 0) yield;
  }
  return selected;
}
