import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { Cancelled, Failure, errorCodeOf } from "./failure";
import { currentHost, groupPriorityFile, startsProcessGroups, treeKiller } from "./platform";

export interface ProcessRequest {
  command: string;
  args: readonly string[];
  cwd: string;
  /** Added to this process's environment; undefined removes a variable. */
  env?: Readonly<Record<string, string | undefined>>;
  input?: string;
  timeLimitMs?: number;
  outputLimitBytes?: number;
  lowPriority?: boolean;
  signal?: AbortSignal;
  /** Runs it from there, and not from this thread. */
  thread?: OtherThread;
  onStart?: (pid: number) => void;
}

export interface OtherThread {
  run(request: Omit<ProcessRequest, "signal" | "thread" | "onStart">, signal?: AbortSignal): Promise<ProcessResult>;
}

export interface ProcessResult {
  /** Null when a signal ended the process. */
  exitCode: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

const TIME_LIMIT_MS = 60_000;
const OUTPUT_LIMIT_BYTES = 128 * 1024 * 1024;
/** Shorter runs end by themselves soon enough, and are not worth a second process. */
const GUARD_AFTER_MS = 1000;
/** How long a process that outlives its parent may hold the pipes open. */
const DRAIN_MS = 2000;
const TREE_KILLER_MS = 5000;

/** Ends the group when its standard input closes, which happens even if this process is killed. */
const GUARD_SCRIPT = `process.stdin.resume().on("close", () => process.kill(-process.argv[1], "SIGKILL"));`;

/**
 * The one way to start a process: no shell, a time limit, an output limit, and nothing left running.
 * Rejects with `Cancelled` or `Failure`; any exit code is a result.
 */
export function runProcess({ thread, signal, onStart, ...request }: ProcessRequest): Promise<ProcessResult> {
  if (thread) return thread.run(request, signal);
  const { timeLimitMs = TIME_LIMIT_MS, outputLimitBytes = OUTPUT_LIMIT_BYTES } = request;
  const name = path.basename(request.command);
  if (signal?.aborted) return Promise.reject(new Cancelled());
  return new Promise((resolve, reject) => {
    const child = spawn(request.command, request.args, {
      cwd: request.cwd,
      // A toolchain file must never cause a download.
      env: { ...process.env, ...request.env, RUSTUP_AUTO_INSTALL: "0" },
      detached: startsProcessGroups(currentHost()),
      windowsHide: true,
    });
    if (child.pid !== undefined) onStart?.(child.pid);
    const output = { stdout: [] as Buffer[], stderr: [] as Buffer[], bytes: 0 };
    let stoppedBy: Error | undefined;
    let guard: ChildProcess | undefined;

    const stop = (reason: Error): void => {
      stoppedBy ??= reason;
      endTree(child);
    };
    const cancel = (): void => stop(new Cancelled());
    const tooSlow = `${name} did not finish in ${timeLimitMs / 1000} s and was stopped. Run it in a terminal to see what it waits for.`;
    const timers = [
      setTimeout(() => stop(new Failure(tooSlow)), timeLimitMs),
      setTimeout(() => (guard = startGuard(child)), GUARD_AFTER_MS),
    ];
    const release = (): void => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", cancel);
      guard?.kill("SIGKILL");
    };
    signal?.addEventListener("abort", cancel);
    if (request.lowPriority) lowerPriority(child);

    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].on("data", (chunk: Buffer) => {
        output.bytes += chunk.length;
        if (output.bytes <= outputLimitBytes) output[stream].push(chunk);
        else
          stop(
            new Failure(
              `${name} printed more than ${outputLimitBytes} bytes and was stopped. Run it in a terminal to see why.`,
            ),
          );
      });
    }
    // A process may exit without reading its input.
    child.stdin.on("error", () => undefined).end(request.input);
    child.on("error", (error) => {
      release();
      reject(
        new Failure(
          `${request.command} could not be started (${errorCodeOf(error) ?? error.message}). Check that it is installed and executable.`,
        ),
      );
    });
    child.on("exit", (_exitCode, endedBy) => {
      // A killed cargo leaves its compilers behind.
      if (endedBy) endTree(child);
      timers.push(setTimeout(() => abandon(child), DRAIN_MS));
    });
    child.on("close", (exitCode, endedBy) => {
      release();
      if (stoppedBy) return reject(stoppedBy);
      const [stdout, stderr] = [Buffer.concat(output.stdout).toString(), Buffer.concat(output.stderr).toString()];
      resolve({ exitCode, signal: endedBy, stdout, stderr });
    });
  });
}

function abandon(child: ChildProcess): void {
  endTree(child);
  // Output that is already in the pipes is read in this turn of the event loop.
  setImmediate(() => [child.stdout, child.stderr].forEach((stream) => stream?.destroy()));
}

function endTree(child: ChildProcess): void {
  if (child.pid === undefined) return;
  if (startsProcessGroups(currentHost())) return endGroup(child.pid);
  if (child.exitCode !== null || child.signalCode !== null) return;
  // While this thread waits, Node keeps its handle on the child, so Windows cannot reuse the id.
  const { command, args } = treeKiller(currentHost(), child.pid);
  spawnSync(command, args, { windowsHide: true, stdio: "ignore", timeout: TREE_KILLER_MS });
  child.kill("SIGKILL");
}

export function endGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // It has already ended.
  }
}

function startGuard({ pid }: ChildProcess): ChildProcess | undefined {
  if (pid === undefined || !startsProcessGroups(currentHost())) return undefined;
  const guard = spawn(process.execPath, ["-e", GUARD_SCRIPT, String(pid)], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  return guard.on("error", () => undefined);
}

function lowerPriority({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  const { PRIORITY_BELOW_NORMAL } = os.constants.priority;
  const groupFile = groupPriorityFile(currentHost(), pid);
  try {
    os.setPriority(pid, PRIORITY_BELOW_NORMAL);
    if (groupFile) writeFileSync(groupFile, String(PRIORITY_BELOW_NORMAL));
  } catch {
    // It has ended already, runs lower than that, or the system does not allow it.
  }
}
