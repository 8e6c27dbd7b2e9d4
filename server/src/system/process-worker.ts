// The other side of `ProcessThread`.
import { parentPort } from "node:worker_threads";
import { messageOf } from "./failure";
import { JOB_STATE, type Job, type JobOutcome } from "./process-thread";
import { runProcess } from "./run-process";

async function perform({ id, request, state }: Job): Promise<JobOutcome> {
  const enter = (value: number): void => {
    Atomics.store(state, 0, value);
    Atomics.notify(state, 0);
  };
  if (Atomics.compareExchange(state, 0, JOB_STATE.queued, JOB_STATE.starting) !== JOB_STATE.queued)
    return { id, failure: "It was cancelled." };
  try {
    return { id, result: await runProcess({ ...request, onStart: enter }) };
  } catch (error) {
    return { id, failure: messageOf(error) };
  } finally {
    enter(JOB_STATE.over);
  }
}

parentPort?.on("message", (job: Job) => void perform(job).then((outcome) => parentPort?.postMessage(outcome)));
