// The other side of `ProcessThread`.
import { parentPort } from "node:worker_threads";
import { messageOf } from "./failure";
import { JOB_STATE, type Job, type JobOutcome, type ToWorker } from "./process-thread";
import { runProcess } from "./run-process";

async function perform({ id, request, state }: Job, signal: AbortSignal): Promise<JobOutcome> {
  const enter = (value: number): void => {
    Atomics.store(state, 0, value);
    Atomics.notify(state, 0);
  };
  if (Atomics.compareExchange(state, 0, JOB_STATE.queued, JOB_STATE.starting) !== JOB_STATE.queued)
    return { id, failure: "It was cancelled." };
  try {
    return { id, result: await runProcess({ ...request, signal, onStart: enter }) };
  } catch (error) {
    return { id, failure: messageOf(error) };
  } finally {
    enter(JOB_STATE.over);
  }
}

const running = new Map<number, AbortController>();

parentPort?.on("message", async (message: ToWorker) => {
  if ("cancel" in message) return running.get(message.cancel)?.abort();
  const control = new AbortController();
  running.set(message.id, control);
  const outcome = await perform(message, control.signal);
  running.delete(message.id);
  parentPort?.postMessage(outcome);
});
