import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { errorCodeOf } from "../system/failure";
import { canonicalPath, statOf } from "../system/files";
import { cacheDirectory, currentHost } from "../system/platform";
import { isRunning, makeScratchDirectory, namesIn, removeDirectory } from "../system/scratch";

const OWNER = /^owner-(\d+)$/;

export function projectsDirectory(): string {
  return path.join(canonicalPath(cacheDirectory(currentHost())), "projects");
}

/** Whether Errata itself may use this name in a project's folder. */
export function isStoreName(name: string): boolean {
  return /^(target|(owner|mirror|trials)-\d+)$/.test(name);
}

function ownerOf(file: string): number {
  try {
    return Number(readFileSync(file, "utf8"));
  } catch {
    return 0;
  }
}

/** The running processes that use a project's folder. */
export function usersOf(folder: string): number[] {
  const owners = namesIn(folder).filter((name) => OWNER.test(name));
  return owners.map((name) => ownerOf(path.join(folder, name))).filter((pid) => pid > 0 && isRunning(pid));
}

/** Removes the mirrors of processes that were killed. */
export function sweepMirrors(): void {
  for (const project of namesIn(projectsDirectory())) releaseDeadSlots(path.join(projectsDirectory(), project));
}

function releaseDeadSlots(folder: string): void {
  for (const name of namesIn(folder)) {
    const slot = OWNER.exec(name)?.[1];
    const owner = slot === undefined ? 0 : ownerOf(path.join(folder, name));
    // An owner that cannot be read may be in the middle of being written, so it is left alone.
    if (owner > 0 && !isRunning(owner)) {
      removeDirectory(path.join(folder, `mirror-${slot}`));
      removeDirectory(path.join(folder, name));
    }
  }
}

export interface Slot {
  /** Shared by every window on this workspace; cargo locks it. */
  target: string;
  mirror: string;
  /** The target directory of trials. It outlives the mirror, so the next trial is incremental. */
  trialTarget: string;
}

/**
 * A workspace's folder in the cache. Each process takes a numbered slot in it, so that two windows
 * never share a mirror, and a mirror has the same path each time: rustc drops its incremental cache
 * when the path changes.
 */
export class ProjectStore {
  private folder: string;
  private number: number | undefined;
  private temporary = false;

  constructor(root: string) {
    const hash = createHash("sha1").update(root).digest("hex").slice(0, 12);
    this.folder = path.join(
      projectsDirectory(),
      `${path
        .basename(root)
        .replace(/[^\w-]/g, "_")
        .slice(0, 24)}-${hash}`,
    );
  }

  /** Falls back to a temporary folder when the cache cannot be written. */
  slot(): Slot {
    let number: number;
    try {
      number = this.claim();
    } catch {
      [this.folder, this.temporary, this.number] = [makeScratchDirectory(), true, undefined];
      number = this.claim();
    }
    const inFolder = (name: string): string => path.join(this.folder, name);
    return {
      target: inFolder("target"),
      mirror: inFolder(`mirror-${number}`),
      trialTarget: inFolder(path.join(`trials-${number}`, "target")),
    };
  }

  release(): void {
    if (this.temporary) removeDirectory(this.folder);
    else if (this.ownsSlot()) removeDirectory(this.ownerFile(this.number ?? 0));
    this.number = undefined;
  }

  private claim(): number {
    if (statOf(this.folder)?.isFile()) rmSync(this.folder);
    mkdirSync(this.folder, { recursive: true });
    // The folder's time tells which project was used least recently.
    utimesSync(this.folder, new Date(), new Date());
    if (this.number !== undefined && this.ownsSlot()) return this.number;
    releaseDeadSlots(this.folder);
    for (let number = 0; ; number++) {
      try {
        writeFileSync(this.ownerFile(number), String(process.pid), { flag: "wx" });
        return (this.number = number);
      } catch (error) {
        if (errorCodeOf(error) !== "EEXIST") throw error;
      }
    }
  }

  private ownsSlot(): boolean {
    return this.number !== undefined && ownerOf(this.ownerFile(this.number)) === process.pid;
  }

  private ownerFile(number: number): string {
    return path.join(this.folder, `owner-${number}`);
  }
}
