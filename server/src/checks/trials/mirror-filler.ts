import { existsSync, type Dirent } from "node:fs";
import path from "node:path";
import { entriesOf, holdsOwnSources, isWithin, statOf, upwardsFrom } from "../../system/files";
import { LIMITS, MEGABYTE } from "../../system/limits";
import { fromFolder, isManifest } from "../paths";
import { climbingPathsIn, filesNamedBy } from "../source-references";
import { pathsInManifest } from "./manifest-paths";
import type { MirrorTree } from "./mirror-tree";

/** How much a walk may copy besides sources and manifests. What is left out is missed only if a build asks for it. */
export interface Allowance {
  files: number;
  bytes: number;
  largest: number;
  takesHidden: boolean;
}

export const ALLOWANCES = {
  usual: { files: 5000, bytes: 64 * MEGABYTE, largest: MEGABYTE, takesHidden: false },
  wide: { files: 20_000, bytes: 512 * MEGABYTE, largest: 256 * MEGABYTE, takesHidden: true },
} as const;

/** Cargo and Clippy look for these above a package. */
const INHERITED = ["Cargo.toml", "clippy.toml", ".clippy.toml"];
const NEVER_WALKED = /^(\.git|\.hg|\.svn|\.jj|\.cargo|\.rustup|node_modules)$/;

/** One pass that copies files into a mirror, and then whatever their texts name. */
export class MirrorFiller {
  private readonly walked = new Set<string>();
  private readonly folders: string[] = [];
  private readonly left: Allowance;
  private entriesLeft: number = LIMITS.mirrorFiles;

  /** @param skips says which files the filler must leave as they are */
  constructor(
    private readonly tree: MirrorTree,
    private readonly mirrorRoot: string,
    allowance: Allowance,
    private readonly skips: (file: string) => boolean,
  ) {
    this.left = { ...allowance };
  }

  /** A file of any size, or a folder for the next `walk`. */
  add(spelled: string): void {
    const target = this.tree.reach(spelled);
    if (!target) return;
    if (statOf(target)?.isDirectory()) this.folders.push(target);
    else if (!this.tree.has(target)) this.update(target);
  }

  /** Like `add`, but a folder above `near` is only made: it may be the home folder. */
  addNear(near: string, spelled: string): void {
    const target = this.tree.reach(spelled);
    if (target && !isWithin(target, near)) this.add(target);
  }

  addPackage(directory: string): void {
    this.add(directory);
    for (const folder of upwardsFrom(directory)) {
      for (const name of INHERITED) if (existsSync(path.join(folder, name))) this.add(path.join(folder, name));
    }
  }

  update(file: string): void {
    const text = this.skips(file) ? undefined : this.tree.copy(file);
    if (text !== undefined) this.follow(file, text);
  }

  /** Adds what this text of the file names. */
  follow(file: string, text: string): void {
    const folder = path.dirname(file);
    if (isManifest(file)) {
      for (const named of pathsInManifest(text)) this.addNamedByManifest(fromFolder(folder, named));
      return;
    }
    for (const named of filesNamedBy(file, text)) this.add(named);
    const climbing = climbingPathsIn(text);
    if (climbing.length === 0) return;
    const start = upwardsFrom(folder).find((above) => existsSync(path.join(above, "Cargo.toml"))) ?? folder;
    for (const named of climbing.map((name) => fromFolder(start, name))) if (statOf(named)?.isFile()) this.add(named);
  }

  /** Level by level, so that a huge folder of data uses up the allowance last. */
  *walk(): Generator<void> {
    for (const folder of this.folders) {
      if (this.walked.has(folder)) continue;
      this.walked.add(folder);
      this.tree.makeDirectory(folder);
      for (const entry of entriesOf(folder)) {
        if (this.entriesLeft-- <= 0) break;
        this.take(path.join(folder, entry.name), entry);
        yield;
      }
    }
    this.folders.length = 0;
  }

  private addNamedByManifest(spelled: string): void {
    const target = this.tree.reach(spelled);
    if (target && existsSync(path.join(target, "Cargo.toml"))) this.addPackage(target);
    else if (target && statOf(target)?.isFile()) this.add(target);
  }

  private take(file: string, entry: Dirent): void {
    const isLink = entry.isSymbolicLink();
    const target = isLink ? this.tree.reach(file) : file;
    if (!target || entry.name === ".git") return;
    if (isLink ? statOf(target)?.isDirectory() : entry.isDirectory()) {
      if (!isWithin(target, path.dirname(file)) && this.isWorthWalking(target)) this.folders.push(target);
    } else if (target.endsWith(".rs") || isManifest(target) || this.affords(target)) {
      if (!this.tree.has(target)) this.update(target);
    }
  }

  private isWorthWalking(folder: string): boolean {
    const name = path.basename(folder);
    if (NEVER_WALKED.test(name) || isWithin(folder, this.mirrorRoot)) return false;
    const isHidden = name.startsWith(".") && !existsSync(path.join(folder, "CACHEDIR.TAG"));
    return isHidden ? this.left.takesHidden : holdsOwnSources(folder);
  }

  private affords(file: string): boolean {
    const stat = this.left.files > 0 ? statOf(file) : undefined;
    if (!stat?.isFile() || stat.size > Math.min(this.left.largest, this.left.bytes)) return false;
    this.left.files--;
    this.left.bytes -= stat.size;
    return true;
  }
}
