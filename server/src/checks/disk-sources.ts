import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { cleanText } from "../../../diagnostics/src/compiler/positions";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { Failure } from "../system/failure";
import { canonicalPath, entriesOf, holdsOwnSources, isWithin, statOf, upwardsFrom } from "../system/files";
import { LIMITS } from "../system/limits";
import { cargoHome, currentHost } from "../system/platform";

/** A source file as saved, or undefined for one that rustc would not read either. */
export function readSavedText(file: string): string | undefined {
  const stat = statOf(file);
  if (!stat?.isFile() || stat.size > LIMITS.sourceBytes) return undefined;
  try {
    const bytes = readFileSync(file);
    return isUtf8(bytes) ? bytes.toString() : undefined;
  } catch {
    return undefined;
  }
}

/** True for a downloaded or vendored crate, and for the standard library's source. */
export function isOtherPeoplesCode(file: string): boolean {
  const home = canonicalPath(cargoHome(currentHost()));
  if (["registry", "git"].some((folder) => isWithin(path.join(home, folder), file))) return true;
  return upwardsFrom(path.dirname(file)).some(
    (directory) => path.basename(directory) === "rustlib" || existsSync(path.join(directory, ".cargo-checksum.json")),
  );
}

export function rustFilesIn(directory: string): string[] {
  return entriesOf(directory).flatMap((entry) => {
    const file = path.join(directory, entry.name);
    if (entry.isDirectory()) return holdsOwnSources(file) ? rustFilesIn(file) : [];
    return entry.isFile() && entry.name.endsWith(".rs") ? [file] : [];
  });
}

export interface SourceLayout {
  root: string;
  sysroot: string;
  /** Holds generated code, which the next build would overwrite. */
  targetDirectory?: string;
  listFiles(): string[];
}

/** The saved files. Each is read once, so its text stays the one that offsets refer to. */
export class DiskSources implements Sources {
  private readonly texts = new Map<string, string | undefined>();
  private readonly editable = new Map<string, boolean>();
  private listed: string[] | undefined;

  constructor(private readonly layout: SourceLayout) {}

  read(file: string): string | undefined {
    if (!this.texts.has(file)) {
      const saved = readSavedText(file);
      this.texts.set(file, saved === undefined ? undefined : cleanText(saved));
    }
    return this.texts.get(file);
  }

  isEditable(file: string): boolean {
    if (!this.editable.has(file)) this.editable.set(file, this.isUsers(file));
    return this.editable.get(file) ?? false;
  }

  files(): readonly string[] {
    return (this.listed ??= [...new Set(this.layout.listFiles())].filter((file) => this.isEditable(file)));
  }

  /** The files that were read and have been written since, so that the compiler may have seen another text. */
  writtenSince(time: number): string[] {
    return [...this.texts.keys()].filter((file) => {
      const written = statOf(file)?.ctimeMs ?? 0;
      return written > time && written <= Date.now() + 1 && this.isEditable(file);
    });
  }

  hasRead(file: string, text: string | undefined): boolean {
    return this.texts.has(file) && this.texts.get(file) === text;
  }

  private isUsers(file: string): boolean {
    const { root, sysroot, targetDirectory } = this.layout;
    if (!existsSync(file) || (targetDirectory && isWithin(targetDirectory, file))) return false;
    // A system-wide Rust has /usr as its sysroot, and projects live under /usr too.
    if (isWithin(sysroot, file) && !isWithin(root, file)) return false;
    return !isOtherPeoplesCode(file);
  }
}

const MOST_ATTEMPTS = 3;

/** Repeats a check whose files were saved under it, since its spans would point at the wrong text. */
export async function checkUntilSteady<T extends { sources: DiskSources }>(check: () => Promise<T>): Promise<T> {
  let previous: DiskSources | undefined;
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const started = Date.now() + 1;
    const result = await check();
    // A build script may write the same text on every run.
    const isSteady = (file: string): boolean => previous?.hasRead(file, result.sources.read(file)) ?? false;
    if (result.sources.writtenSince(started).every(isSteady)) return result;
    previous = result.sources;
  }
  throw new Failure("The source files kept changing during the check. Check again once nothing is writing to them.");
}
