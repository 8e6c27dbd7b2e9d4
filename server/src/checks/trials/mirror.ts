import { existsSync } from "node:fs";
import path from "node:path";
import type { Texts } from "../../../../diagnostics/src/compiler/edits";
import { periodicYield } from "../../system/yielding";
import { Cancelled } from "../../system/failure";
import { canonicalPath, isWithin } from "../../system/files";
import { currentHost, unmirroredPath } from "../../system/platform";
import { removeDirectory } from "../../system/scratch";
import type { CompilerPlace } from "../read-problems";
import { ALLOWANCES, MirrorFiller } from "./mirror-filler";
import { MirrorTree } from "./mirror-tree";
import { copyRepository, repositoryFolders, surroundingFolders } from "./surroundings";

export interface MirrorContent {
  root: string;
  /** Copied with what their sources and manifests name, but without hidden folders, build output and large data. */
  packages: readonly string[];
  /** Files and folders that the build is known to use. Asked for once a trial needs them. */
  paths(): readonly string[];
  /** Whether code runs that may ask git about the project. */
  needsRepository: boolean;
}

/** How much a mirror holds, from least to most. */
const EXTENTS = ["sources", "repository", "surroundings"] as const;
export type Extent = (typeof EXTENTS)[number];

/** A copy of a project, at the same relative places under another root. */
export class Mirror {
  extent: Extent = "sources";
  private readonly tree: MirrorTree;
  private content: MirrorContent | undefined;
  private replaced: Texts = new Map();
  private discarded = false;

  /** @param root an empty directory, which the mirror owns */
  constructor(private readonly root: string) {
    this.tree = new MirrorTree(root);
  }

  exists(): boolean {
    return !this.discarded && existsSync(this.root);
  }

  discard(): void {
    this.discarded = true;
    removeDirectory(this.root);
  }

  pathOf(file: string): string {
    return this.tree.pathOf(file);
  }

  holds(file: string): boolean {
    return isWithin(this.root, file);
  }

  placeOf(directory: string): Required<Omit<CompilerPlace, "remaps">> {
    const original = (file: string): string =>
      this.holds(file) ? canonicalPath(unmirroredPath(currentHost(), this.root, file)) : file;
    const { root } = path.parse(directory);
    const asOriginal = (text: string): string => text.replaceAll(path.join(this.pathOf(root), path.sep), root);
    return { directory: this.pathOf(directory), original, asOriginal };
  }

  digest(): string {
    return this.tree.digest();
  }

  /** Brings the mirror up to date with the saved files. */
  async refresh(content: MirrorContent): Promise<void> {
    this.content = content;
    const { root, packages } = content;
    const isWide = this.extent !== "sources";
    const filler = this.filler(isWide ? "wide" : "usual");
    const pause = periodicYield();
    const run = async (steps: Iterator<void>): Promise<void> => {
      while (!steps.next().done) {
        await pause();
        if (this.discarded) throw new Cancelled();
      }
    };
    this.tree.removeOutdated();
    this.tree.makeDirectory(root);
    await run(each(this.tree.files(), (file) => filler.update(file)));
    await run(each(packages, (directory) => filler.addPackage(directory)));
    await run(filler.walk());
    await run(each(content.paths(), (named) => filler.addNear(root, named)));
    await run(filler.walk());
    if (content.needsRepository || isWide) copyRepository(this.tree, root);
    const around = { sources: () => [], repository: repositoryFolders, surroundings: surroundingFolders };
    for (const folder of around[this.extent](root)) {
      filler.add(folder);
      await run(filler.walk());
    }
  }

  /** Copies more of what lies around the project. False if the mirror holds that much already. */
  async widen(extent: Extent): Promise<boolean> {
    if (!this.content || EXTENTS.indexOf(extent) <= EXTENTS.indexOf(this.extent)) return false;
    this.extent = extent;
    await this.refresh(this.content);
    return true;
  }

  /** Puts these texts in place of their files, and every other file back as saved. */
  replace(texts: Texts): void {
    const before = this.replaced;
    this.replaced = texts;
    const filler = this.filler("usual");
    for (const file of before.keys()) filler.update(file);
    for (const [file, text] of texts) this.tree.write(file, text);
    for (const [file, text] of texts) filler.follow(file, text);
    Array.from(filler.walk());
  }

  async whileUnchanged<T>(job: () => Promise<T>): Promise<T> {
    const { replaced } = this;
    this.replace(new Map());
    try {
      return await job();
    } finally {
      if (this.exists()) this.replace(replaced);
    }
  }

  /** Makes cargo take these files for changed. */
  touch(files: Iterable<string> = this.replaced.keys()): void {
    for (const file of files) this.tree.setTime(file, Date.now());
  }

  /** Undoes what a build or a test wrote over the copies. Returns the replaced files among them. */
  restore(): string[] {
    if (!this.exists()) return [];
    const overwritten = this.tree.removeOverwritten();
    for (const file of overwritten) {
      const text = this.replaced.get(file);
      if (text === undefined) this.tree.copy(file);
      else this.tree.write(file, text);
    }
    // What was made from the replaced texts is gone, so it must be made again.
    if (overwritten.length > 0) this.touch();
    return overwritten.filter((file) => this.replaced.has(file));
  }

  private filler(allowance: keyof typeof ALLOWANCES): MirrorFiller {
    return new MirrorFiller(this.tree, this.root, ALLOWANCES[allowance], (file) => this.replaced.has(file));
  }
}

function* each<T>(items: Iterable<T>, act: (item: T) => void): Generator<void> {
  for (const item of items) yield act(item);
}
