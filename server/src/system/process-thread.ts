import { Worker } from "node:worker_threads";
import { assetPath } from "./assets";
import { Cancelled, Failure } from "./failure";
import { currentHost, startsProcessGroups } from "./platform";
import { endGroup, type OtherThread, type ProcessResult } from "./run-process";

/** What a job's shared number holds when it is not the id of a running process. */
export const JOB_STATE = { queued: 0, starting: -1, over: -2 } as const;
const LONGEST_START_MS = 1000;

export interface Job {
  id: number;
  request: Parameters<OtherThread["run"]>[0];
  state: Int32Array;
}

export type ToWorker = Job | { cancel: number };
export type JobOutcome = { id: number } & ({ result: ProcessResult } | { failure: string });

/**
 * Runs processes from a second thread. Starting one blocks its thread for several milliseconds,
 * which is longer than a hover may take. While idle it does not keep this process alive.
 */
export class ProcessThread implements OtherThread {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, (outcome: JobOutcome) => void>();
  private jobs = 0;

  async run(request: Job["request"], signal?: AbortSignal): Promise<ProcessResult> {
    if (signal?.aborted) throw new Cancelled();
    const job: Job = { id: ++this.jobs, request, state: new Int32Array(new SharedArrayBuffer(4)) };
    const worker = this.start();
    const cancel = (): void => {
      // Without groups, only the thread that started a process knows whether its id is still its own.
      if (startsProcessGroups(currentHost())) endJob(job);
      else worker.postMessage({ cancel: job.id } satisfies ToWorker);
    };
    signal?.addEventListener("abort", cancel);
    worker.ref();
    worker.postMessage(job);
    const outcome = await new Promise<JobOutcome>((resolve) => this.waiting.set(job.id, resolve));
    this.waiting.delete(job.id);
    if (this.waiting.size === 0) worker.unref();
    signal?.removeEventListener("abort", cancel);
    if (signal?.aborted) throw new Cancelled();
    if ("failure" in outcome) throw new Failure(outcome.failure);
    return outcome.result;
  }

  /** Called early, it spares the first process the wait. */
  start(): Worker {
    if (this.worker) return this.worker;
    // Left alone, its young heap grows to tens of megabytes of output that is long gone.
    const options = { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 1 } };
    const worker = (this.worker = new Worker(assetPath("process-worker.js"), options));
    worker.on("message", (outcome: JobOutcome) => this.waiting.get(outcome.id)?.(outcome));
    worker.on("error", (error) => {
      this.worker = undefined;
      const failure = `A background thread failed (${error.message}). Check again.`;
      for (const [id, settle] of this.waiting) settle({ id, failure });
    });
    worker.unref();
    return worker;
  }
}

/** Not by a message, since this process may be about to exit. */
function endJob({ state }: Job): void {
  Atomics.compareExchange(state, 0, JOB_STATE.queued, JOB_STATE.over);
  Atomics.wait(state, 0, JOB_STATE.starting, LONGEST_START_MS);
  const pid = Atomics.load(state, 0);
  if (pid > 0) endGroup(pid);
}
