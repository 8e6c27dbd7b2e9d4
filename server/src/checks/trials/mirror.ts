import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
  type Dirent,
  type Stats,
} from "node:fs";
import path from "node:path";
import type { Texts } from "../../../../diagnostics/src/compiler/edits";
import { cleanText } from "../../../../diagnostics/src/compiler/positions";
import { makeBreather } from "../../system/breather";
import { Cancelled, Failure } from "../../system/failure";
import { canonicalPath, entriesOf, holdsOwnSources, isWithin, stampOf, statOf, upwardsFrom } from "../../system/files";
import { LIMITS } from "../../system/limits";
import { currentHost, directoryLinkType, mirroredPath, unmirroredPath } from "../../system/platform";
import { removeDirectory } from "../../system/scratch";
import type { CompilerPlace } from "../read-problems";

export interface MirrorContent {
  root: string;
  /** Copied whole, but for hidden folders, build output and large data files. */
  directories: readonly string[];
  files: readonly string[];
}

/** `include_str!("../../README.md")` and `#[path]` reach this far above the root. */
const LINKED_LEVELS = 3;
const MOST_LINKS_PER_DIRECTORY = 1000;
const LARGEST_DATA_COPY = 1024 * 1024;

interface Copy {
  /** Of the original when it was copied; empty while a trial's text stands in its place. */
  stamp: string;
  hash: string;
}

/**
 * A copy of a project at the same relative places under another root. What a trial or a build script
 * could write is copied, and what lies around it is linked. A copy is rewritten only when its content
 * changes, because cargo goes by file times.
 */
export class Mirror {
  private readonly directories = new Set<string>();
  private readonly copies = new Map<string, Copy>();
  private readonly links = new Set<string>();
  private replaced: Texts = new Map();
  private discarded = false;

  /** @param root an empty directory, which the mirror owns */
  constructor(private readonly root: string) {}

  exists(): boolean {
    return !this.discarded && existsSync(this.root);
  }

  discard(): void {
    this.discarded = true;
    removeDirectory(this.root);
  }

  pathOf(file: string): string {
    return mirroredPath(currentHost(), this.root, file);
  }

  holds(file: string): boolean {
    return isWithin(this.root, file);
  }

  placeOf(directory: string): Required<CompilerPlace> {
    const original = (file: string): string =>
      this.holds(file) ? unmirroredPath(currentHost(), this.root, file) : file;
    return { directory: this.pathOf(directory), original };
  }

  /** Brings the mirror up to date with the saved files. */
  async refresh(content: MirrorContent): Promise<void> {
    const pause = makeBreather();
    const breathe = async (): Promise<void> => {
      await pause();
      if (this.discarded) throw new Cancelled();
    };
    const walked = new Set<string>();
    const walk = async (directory: string): Promise<void> => {
      if (walked.has(directory)) return;
      walked.add(directory);
      this.makeDirectory(directory);
      for (const entry of entriesOf(directory)) {
        const file = path.join(directory, entry.name);
        if (entry.isDirectory() && holdsOwnSources(file) && !isWithin(file, this.root)) await walk(file);
        else if (entry.isFile() && isWorthCopying(file)) this.copy(file);
        else this.link(file, entry);
        if (this.copies.size > LIMITS.mirrorFiles) {
          throw new Failure(
            `${content.root} holds more than ${LIMITS.mirrorFiles} files, so fixes are offered untried.`,
          );
        }
        await breathe();
      }
    };
    for (const file of [...this.copies.keys(), ...this.links]) if (!statOf(file)) this.remove(file);
    for (const directory of content.directories) await walk(directory);
    for (const file of content.files) if (statOf(file)?.isFile()) this.copy(file);
    const around = [content.root, ...content.directories, ...content.files.map((file) => path.dirname(file))];
    for (const directory of new Set(around.flatMap((place) => upwardsFrom(place).slice(0, LINKED_LEVELS + 1)))) {
      if (!walked.has(directory)) this.linkEntries(directory);
      await breathe();
    }
  }

  /** Puts these texts in place of their files, and every other file back as saved. */
  replace(texts: Texts): void {
    const before = this.replaced;
    this.replaced = texts;
    for (const file of before.keys()) if (!texts.has(file)) this.copy(file);
    for (const [file, text] of texts) {
      if (!this.directories.has(path.dirname(file))) this.linkEntries(path.dirname(file));
      this.write(file, text, "");
    }
  }

  /** Equal for equal content. */
  digest(): string {
    const lines = [...this.copies].map(([file, copy]) => `${file}\0${copy.hash}`);
    return hashOf(lines.sort().join("\0"));
  }

  private copy(file: string): void {
    const stamp = stampOf(file);
    if (this.replaced.has(file) || (stamp && this.copies.get(file)?.stamp === stamp)) return;
    let bytes: Buffer;
    try {
      bytes = readFileSync(file);
    } catch {
      return this.remove(file);
    }
    // Clean, so that a buffer and its saved file count as the same content.
    const needsCleaning = file.endsWith(".rs") && isUtf8(bytes);
    this.write(file, needsCleaning ? cleanText(bytes.toString()) : bytes, stamp);
  }

  private write(file: string, content: string | Buffer, stamp: string): void {
    const hash = hashOf(content);
    if (this.copies.get(file)?.hash !== hash) {
      this.makeDirectory(path.dirname(file));
      this.remove(file);
      // "wx" refuses to write through a link, which would reach the user's file.
      writeFileSync(this.pathOf(file), content, { flag: "wx" });
      if ((statOf(file)?.mode ?? 0) & 0o100) chmodSync(this.pathOf(file), 0o755);
    }
    this.copies.set(file, { stamp, hash });
  }

  /** Makes this a real directory of the mirror. Where it was a link, links to its entries take over. */
  private makeDirectory(directory: string): void {
    if (this.directories.has(directory)) return;
    const parent = path.dirname(directory);
    if (parent !== directory) this.makeDirectory(parent);
    const wasLink = this.links.has(directory);
    if (wasLink || this.copies.has(directory)) this.remove(directory);
    mkdirSync(this.pathOf(directory), { recursive: true });
    this.directories.add(directory);
    if (wasLink) this.linkEntries(directory);
  }

  private linkEntries(directory: string): void {
    this.makeDirectory(directory);
    const entries = entriesOf(directory);
    const likely =
      entries.length > MOST_LINKS_PER_DIRECTORY
        ? entries.filter((entry) => /\.(rs|toml|md)$/.test(entry.name))
        : entries;
    for (const entry of likely) this.link(path.join(directory, entry.name), entry);
  }

  private link(file: string, entry: Dirent | Stats): void {
    if (this.links.has(file) || this.directories.has(file)) return;
    if (this.copies.has(file)) return this.copy(file);
    const target = entry.isSymbolicLink() ? this.mirroredTarget(file) : file;
    if (!target) return;
    try {
      const isDirectory = entry.isDirectory() || (entry.isSymbolicLink() && statOf(file)?.isDirectory());
      symlinkSync(target, this.pathOf(file), isDirectory ? directoryLinkType(currentHost()) : "file");
      this.links.add(file);
    } catch {
      // Windows links files only in developer mode.
      if (isWorthCopying(file)) this.copy(file);
    }
  }

  /** The user's own link leads to the mirror's version of its target, so that a change there is seen. */
  private mirroredTarget(link: string): string | undefined {
    const target = canonicalPath(link);
    if (target === link || this.holds(target)) return undefined;
    const parent = path.dirname(target);
    const entry = parent === target ? undefined : lstatSync(target, { throwIfNoEntry: false });
    if (!entry) return undefined;
    this.makeDirectory(parent);
    this.link(target, entry);
    return this.pathOf(target);
  }

  private remove(file: string): void {
    // Only a direct child of a real directory: anything deeper would lie behind a link.
    if (this.directories.has(path.dirname(file))) rmSync(this.pathOf(file), { force: true });
    this.copies.delete(file);
    this.links.delete(file);
  }
}

function isWorthCopying(file: string): boolean {
  const stat = statOf(file);
  return !!stat?.isFile() && (/\.(rs|lock)$/.test(file) || stat.size <= LARGEST_DATA_COPY);
}

function hashOf(content: string | Buffer): string {
  return createHash("sha1").update(content).digest("base64");
}
