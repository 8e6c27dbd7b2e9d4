import { isErrorCode, nearestCodes, normalizeCode, resemblesErrorCode } from "../../../diagnostics/src/registry/codes";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { entryOf, type EntryRecord } from "../../../diagnostics/src/registry/entry-record";
import type { Toolchain } from "../toolchain/toolchain";
import { IndexFile, type Part } from "./index-file";
import { cacheFile, provenanceOf, registryCacheDirectory, snapshotDirectory, snapshotFile } from "./index-locations";

export interface Found {
  entry: Entry;
  /** Where the text came from, as a phrase: "rustc 1.95.0, this project's toolchain". */
  origin: string;
}

export interface CatalogOptions {
  /** The snapshot's folder, or null for none. */
  snapshot?: string | null;
  cache?: string;
}

/**
 * Every code and lint. The first to have one wins: the workspace's registries, the toolchain, the snapshot.
 * It only reads files. Indexing is added by `Catalog`, so that a warm `errata explain` need not load it.
 */
export class StoredCatalog {
  private changes = 0;
  /** An editor asks about one error again and again. */
  private lastFound: Found | undefined;
  private workspace = new Map<string, Found>();
  private toolchain: Toolchain | undefined;
  private readonly indexed = new Map<Part, IndexFile>();
  private readonly snapshots = new Map<Part, IndexFile | undefined>();
  private readonly lists = new Map<Part, Entry[]>();

  constructor(private readonly options: CatalogOptions = {}) {}

  /** Grows whenever the entries change. */
  get revision(): number {
    return this.changes;
  }

  /** @param code in any spelling that `normalizeCode` accepts */
  find(code: string): Found | undefined {
    const name = normalizeCode(code) ?? code;
    if (this.lastFound?.entry.code !== name) this.lastFound = this.workspace.get(name) ?? this.findStored(name);
    return this.lastFound;
  }

  private findStored(name: string): Found | undefined {
    const part = partOf(name);
    const indexed = this.indexed.get(part);
    const record = indexed?.find(name);
    const index = isBetterThanSnapshot(record, () => this.snapshot(part)?.find(name)) ? indexed : this.snapshot(part);
    const chosen = index === indexed ? record : index?.find(name);
    return index && chosen && { entry: entryOf(chosen), origin: this.originOf(index, name) };
  }

  /** The error codes, in order. */
  entries(): Entry[] {
    return this.list("codes");
  }

  /** The lints and lint groups, in order. */
  lints(): Entry[] {
    return this.list("lints");
  }

  /** The names alone, which is quicker than their entries. */
  codes(part: Part): string[] {
    const own = [...this.workspace.keys()].filter((code) => partOf(code) === part);
    return [...new Set([...this.records(part).keys(), ...own])];
  }

  /** What someone who asked for an unknown code or lint may have meant, best first. */
  nearest(code: string): Entry[] {
    const names = this.codes(resemblesErrorCode(code) ? "codes" : "lints");
    return nearestCodes(code, names).flatMap((name) => this.find(name)?.entry ?? []);
  }

  /** Replaces the entries of the workspace's registries. Of two with one code, the first wins. */
  setWorkspaceEntries(found: readonly Found[]): void {
    const before = this.workspace;
    this.workspace = new Map([...found].reverse().map((item) => [item.entry.code, item]));
    const isSame = ([code, item]: [string, Found]): boolean => isSameFound(item, before.get(code));
    if (before.size !== this.workspace.size || ![...this.workspace].every(isSame)) this.changed("codes");
  }

  /** Answers from this toolchain from now on, as far as it has been indexed. */
  choose(toolchain: Toolchain): void {
    if (!this.isChosen(toolchain)) {
      for (const part of this.indexed.keys()) this.changed(part);
      this.indexed.clear();
    }
    this.toolchain = toolchain;
    this.lastFound = undefined;
  }

  /**
   * Takes one part of the chosen toolchain from the snapshot or the cache. False when it is in neither.
   * @param only all that the caller wants: if the cache holds it whole, the rest is not verified
   */
  load(toolchain: Toolchain, part: Part, only?: string): boolean {
    const provenance = provenanceOf(toolchain, part);
    if (this.indexed.get(part)?.covers(provenance) || this.snapshotCovers(toolchain, part)) return true;
    const index = IndexFile.read(cacheFile(this.cacheDirectory(), part, provenance));
    if (!index?.covers(provenance) || !((only && index.find(only)) || index.isIntact())) return false;
    this.adopt(part, index);
    return true;
  }

  protected isChosen({ version }: Toolchain): boolean {
    return this.toolchain?.version === version;
  }

  protected adopt(part: Part, index: IndexFile): void {
    this.indexed.set(part, index);
    this.changed(part);
  }

  protected cacheDirectory(): string {
    return this.options.cache ?? registryCacheDirectory();
  }

  /** Reads only the header, so that lints stay on disk until someone asks for one. */
  private snapshotCovers(toolchain: Toolchain, part: Part): boolean {
    const file = this.snapshotFile(part);
    return file !== undefined && IndexFile.fileCovers(file, provenanceOf(toolchain, part));
  }

  private snapshotFile(part: Part): string | undefined {
    const { snapshot = snapshotDirectory() } = this.options;
    return snapshot === null ? undefined : snapshotFile(snapshot, part);
  }

  protected snapshot(part: Part): IndexFile | undefined {
    const file = this.snapshotFile(part);
    if (file !== undefined && !this.snapshots.has(part)) this.snapshots.set(part, IndexFile.read(file));
    return this.snapshots.get(part);
  }

  private records(part: Part): Map<string, EntryRecord> {
    const records = new Map(
      this.snapshot(part)
        ?.all()
        .map((record) => [record.code, record]),
    );
    for (const record of this.indexed.get(part)?.all() ?? []) {
      if (isBetterThanSnapshot(record, () => records.get(record.code))) records.set(record.code, record);
    }
    return records;
  }

  private list(part: Part): Entry[] {
    let list = this.lists.get(part);
    if (!list) {
      const entries = new Map([...this.records(part)].map(([code, record]) => [code, entryOf(record)]));
      if (part === "codes") for (const [code, { entry }] of this.workspace) entries.set(code, entry);
      list = [...entries.values()].sort((a, b) => (a.code < b.code ? -1 : 1));
      this.lists.set(part, list);
    }
    return list;
  }

  private originOf({ provenance }: IndexFile, code: string): string {
    const ofRust = code.startsWith("rustdoc::") ? "rustdoc" : "rustc";
    const tool = code.startsWith("clippy::") ? "Clippy for Rust" : ofRust;
    const isOwn = provenance.version === this.toolchain?.version;
    return `${tool} ${provenance.release}, ${isOwn ? "this project's toolchain" : "packaged with Errata"}`;
  }

  private changed(part: Part): void {
    this.changes++;
    this.lastFound = undefined;
    this.lists.delete(part);
  }
}

export function partOf(code: string): Part {
  return isErrorCode(code) ? "codes" : "lints";
}

/** A toolchain without its docs has one line on a lint, where the snapshot may have a page. */
function isBetterThanSnapshot(record: EntryRecord | undefined, packaged: () => EntryRecord | undefined): boolean {
  return record !== undefined && (!record.lint || record.text !== "" || !packaged()?.text);
}

function isSameFound({ entry, origin }: Found, other: Found | undefined): boolean {
  const fields = ["markdown", "title", "status"] as const;
  return origin === other?.origin && fields.every((field) => entry[field] === other.entry[field]);
}
