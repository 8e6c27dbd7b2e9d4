import path from "node:path";
import { inFileOrder, type Finding } from "../../../diagnostics/src/authoring/finding";
import {
  damageFindings,
  lintDeclarations,
  lintUses,
  type Entries,
} from "../../../diagnostics/src/authoring/registry-rules";
import { lintText } from "../../../diagnostics/src/authoring/text-rules";
import type { Use } from "../../../diagnostics/src/authoring/uses";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { entryOf, type Place, type Registry } from "../../../diagnostics/src/registry/formats/registry";
import type { Declaration } from "../../../diagnostics/src/registry/formats/registry-file";
import { Failure } from "../system/failure";
import { currentHost, isInside } from "../system/platform";
import { RegistryFinder, mayStartRegistry, noRegistry, type Listing } from "./registry-finder";
import type { Work } from "./slices";
import type { Texts } from "./texts";
import { UseIndex, rustcFolders } from "./use-index";
import { isIndexed, isWalked, statOf, walk } from "./walk";

export interface IndexedRegistry {
  /** The workspace folder that holds it, or the first path that names it. */
  root: string;
  registry: Registry;
  entries: Entries;
  uses: readonly Use[];
  findings: readonly Finding[];
}

export interface IndexResult {
  registries: IndexedRegistry[];
  failures: Failure[];
}

export interface IndexOptions {
  /** Absolute paths, like `registries`. */
  folders: readonly string[];
  registries: readonly string[];
  /** Leaves out tests and documents, which only references need. */
  sourceOnly?: boolean;
}

/** Each workspace folder has at most one registry. Among several folders, the named paths outside them make one more. */
interface Home {
  root: string;
  isFolder: boolean;
  named: string[];
  uses: UseIndex;
}

/** The registries of a workspace. After the first `update`, only the files that changed are read again. */
export class RegistryIndex {
  private readonly homes: Home[];
  private readonly finder: RegistryFinder;
  private readonly walked = new Map<string, Set<string>>();
  private readonly readings = new WeakMap<Declaration, { entry?: Entry; findings: Finding[] }>();
  /** Which changes can alter the last result. */
  private matters: ((file: string) => boolean) | undefined;

  constructor(
    private readonly texts: Texts,
    { folders, registries, sourceOnly = false }: IndexOptions,
  ) {
    const holds = (folder: string, other: string): boolean => isInside(currentHost(), folder, other);
    const outermost = [...new Set(folders)].filter(
      (inner) => !folders.some((outer) => outer !== inner && holds(outer, inner)),
    );
    const owns = (folder: string, named: string): boolean => outermost.length === 1 || holds(folder, named);
    const outside = registries.filter((named) => !outermost.some((folder) => owns(folder, named)));
    const homes = [
      ...outside.slice(0, 1).map((root) => ({ root, isFolder: false, named: outside })),
      ...outermost.map((root) => ({ root, isFolder: true, named: registries.filter((named) => owns(root, named)) })),
    ];
    this.homes = homes.map((home) => ({ ...home, uses: new UseIndex(texts, sourceOnly) }));
    this.finder = new RegistryFinder(texts);
  }

  /** Undefined when the changes cannot have altered the last result. */
  *update(changed: readonly string[]): Work<IndexResult | undefined> {
    const touched: string[] = [];
    for (const location of changed) for (const file of yield* this.refresh(location)) touched.push(file);
    if (this.matters && !touched.some(this.matters)) return undefined;

    const failures: Failure[] = [];
    const found = new Map<Home, Registry>();
    for (const home of this.homes) {
      try {
        const registry = yield* this.finder.find(yield* this.listingsOf(home));
        if (registry.files.length > 0) found.set(home, registry);
        const isBare = (named: string): boolean => !registry.files.some((file) => isWalked(named, file.path));
        failures.push(...home.named.filter(isBare).map((named) => noRegistry(named, statOf(named) !== undefined)));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        failures.push(error);
      }
    }
    // A folder with no registry of its own may hold the compiler of one that has.
    const others = this.homes.filter((home) => home.isFolder && !found.has(home));
    const registries: IndexedRegistry[] = [];
    for (const [home, registry] of found) registries.push(yield* this.analyse(home, registry, others));
    const isEmpty = registries.length + failures.length === 0;
    this.matters = isEmpty ? mayStartRegistry : (file) => isIndexed(file) || this.walked.has(file);
    this.texts.release();
    return { registries, failures };
  }

  private *analyse(home: Home, registry: Registry, others: readonly Home[]): Work<IndexedRegistry> {
    const entries = new Map<string, Entry>();
    const ofTexts: Finding[][] = [];
    for (const { code, main } of registry.records.values()) {
      const { entry, findings } = this.read(main);
      if (entry) entries.set(code, entry);
      ofTexts.push(findings);
      yield;
    }
    const listings = yield* this.listingsOf(home);
    for (const root of [...others.map((other) => other.root), ...rustcFolders(registry)]) {
      if (!listings.some((listing) => isWalked(listing.root, root))) listings.push(yield* this.listing(root, false));
    }
    const uses = yield* home.uses.update(registry, listings);
    yield;
    const findings = [damageFindings(registry), lintDeclarations(registry, entries), ofTexts.flat()];
    yield;
    findings.push(lintUses(registry, entries, uses));
    return { root: home.root, registry, entries, uses, findings: inFileOrder(findings.flat()) };
  }

  private read(place: Place): { entry?: Entry; findings: Finding[] } {
    const known = this.readings.get(place.declaration);
    if (known) return known;
    const entry = entryOf(place.declaration);
    const reading = { entry, findings: entry ? lintText(place, entry) : [] };
    this.readings.set(place.declaration, reading);
    return reading;
  }

  private *listingsOf(home: Home): Work<Listing[]> {
    const listings = home.isFolder ? [yield* this.listing(home.root, false)] : [];
    for (const named of home.named) listings.push(yield* this.listing(named, true));
    return listings;
  }

  private *listing(root: string, named: boolean): Work<Listing> {
    const files = this.walked.get(root) ?? new Set(yield* walk(root));
    this.walked.set(root, files);
    return { root, named, files };
  }

  /** Drops what is known of a file, or of a folder that came or went, and gives the files concerned. */
  private *refresh(location: string): Work<string[]> {
    const isOpen = this.texts.unsaved(location) !== undefined;
    const stats = isOpen ? undefined : statOf(location);
    const isFile = isOpen || stats?.isFile() === true;
    const touched = [location];
    for (const [root, files] of this.walked) {
      if (!isWalked(root, location)) continue;
      const mayBeFolder = !isFile && !isIndexed(location);
      for (const file of mayBeFolder ? files : [location]) {
        if (file !== root && isWalked(location, file) && files.delete(file)) touched.push(file);
      }
      const below = stats && !isFile ? yield* this.filesBelow(root, location) : [];
      const present = isFile ? [location].filter(isIndexed) : below;
      for (const file of present) {
        files.add(file);
        touched.push(file);
      }
    }
    for (const file of touched) {
      this.finder.forget(file);
      for (const home of this.homes) home.uses.forget(file);
    }
    return touched;
  }

  private *filesBelow(root: string, folder: string): Work<string[]> {
    // The last name is checked too, so that a new `target` is never entered.
    return isWalked(root, path.join(folder, "lib.rs")) ? yield* walk(folder) : [];
  }
}
