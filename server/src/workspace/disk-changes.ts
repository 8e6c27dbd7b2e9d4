import { createHash } from "node:crypto";
import path from "node:path";
import { readSavedText } from "../checks/disk-sources";
import { isBuildOutput, isWithin, statOf } from "../system/files";

/** A checkout or a formatter changes many files, one event each. */
const QUIET_MS = 200;
const SETS_UP_A_BUILD = /^(Cargo\.toml|rust-toolchain(\.toml)?|config(\.toml)?)$/;

export function isBuildInput(file: string): boolean {
  return file.endsWith(".rs") || SETS_UP_A_BUILD.test(path.basename(file));
}

/** Turns a file watcher's events, which also report saves and what builds write, into batches of real changes. */
export class DiskChanges {
  private readonly hashes = new Map<string, string>();
  private readonly pending = new Set<string>();
  private quiet: NodeJS.Timeout | undefined;

  /** @param changed gets files that a build reads, and folders that came or went */
  constructor(private readonly changed: (places: string[]) => void) {}

  /** The editor has reported this save, so the watcher's event is no news. */
  saved(file: string): void {
    this.isNew(file);
    this.pending.delete(file);
  }

  noticed(place: string): void {
    if (isBuildOutput(place) || !(isBuildInput(place) ? this.isNew(place) : this.takeFolder(place))) return;
    this.pending.add(place);
    clearTimeout(this.quiet);
    this.quiet = setTimeout(() => {
      const places = [...this.pending];
      this.pending.clear();
      this.changed(places);
    }, QUIET_MS);
  }

  dispose(): void {
    clearTimeout(this.quiet);
  }

  private isNew(file: string): boolean {
    const text = readSavedText(file);
    const hash = text === undefined ? "" : createHash("sha1").update(text).digest("base64");
    const isNew = this.hashes.get(file) !== hash;
    this.hashes.set(file, hash);
    return isNew;
  }

  /** A folder that is moved or deleted has one event, and its files have none. */
  private takeFolder(place: string): boolean {
    const isFolder = statOf(place)?.isDirectory() ?? path.extname(place) === "";
    for (const file of isFolder ? this.hashes.keys() : []) if (isWithin(place, file)) this.hashes.delete(file);
    return isFolder;
  }
}
