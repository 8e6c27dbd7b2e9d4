import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { Failure, errorCodeOf } from "./failure";

/** The name holds the owner's process id, so that a later run can remove what a killed one left. */
const SCRATCH_NAME = /^errata-scratch-(\d+)-/;

export function makeScratchDirectory(): string {
  try {
    return realpathSync.native(mkdtempSync(path.join(os.tmpdir(), `errata-scratch-${process.pid}-`)));
  } catch (error) {
    throw new Failure(
      `No temporary folder can be made in ${os.tmpdir()} (${errorCodeOf(error)}). Set TMPDIR to a writable folder.`,
    );
  }
}

/** Removes links without following them. */
export function removeDirectory(directory: string): void {
  try {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // It is not ours to remove, or still in use; the next sweep tries again.
  }
}

export async function withScratchDirectory<T>(use: (directory: string) => Promise<T>): Promise<T> {
  const directory = makeScratchDirectory();
  try {
    return await use(directory);
  } finally {
    removeDirectory(directory);
  }
}

/** Removes the scratch folders of processes that have ended, and those of `ownPid` if it is given. */
export function sweepScratchDirectories(ownPid?: number): void {
  for (const name of namesIn(os.tmpdir())) {
    const pid = Number(SCRATCH_NAME.exec(name)?.[1]);
    if (pid && (pid === ownPid || !isRunning(pid))) removeDirectory(path.join(os.tmpdir(), name));
  }
}

export function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch {
    return [];
  }
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return errorCodeOf(error) !== "ESRCH";
  }
}
