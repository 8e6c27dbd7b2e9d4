import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { cleanText } from "../../../diagnostics/src/compiler/positions";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { Dependencies, ManifestTexts } from "../../../diagnostics/src/project/dependencies/dependencies";
import { Failure } from "../system/failure";
import { canonicalPath, displayName, entriesOf, holdsOwnSources, isWithin, statOf, upwardsFrom } from "../system/files";
import { LIMITS } from "../system/limits";
import { cargoHome, currentHost } from "../system/platform";
import { saysItIsGenerated } from "./generated";
import { innermostFolder } from "./paths";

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

const LIBRARY_SOURCE = /[\\/]lib[\\/]rustlib[\\/](src|rustc-src)[\\/]rust[\\/]/;

/**
 * True for a downloaded or vendored crate, and for the standard library's source.
 * @param ownPackages folders that cargo builds as the user's own, even if they were once vendored
 */
export function isOtherPeoplesCode(file: string, ownPackages: readonly string[] = []): boolean {
  const home = canonicalPath(cargoHome(currentHost()));
  if (["registry", "git"].some((folder) => isWithin(path.join(home, folder), file))) return true;
  const isVendored = (directory: string): boolean =>
    existsSync(path.join(directory, ".cargo-checksum.json")) && !ownPackages.includes(directory);
  return LIBRARY_SOURCE.test(file) || upwardsFrom(path.dirname(file)).some(isVendored);
}

export function rustFilesIn(directory: string): string[] {
  return entriesOf(directory).flatMap((entry) => {
    const file = path.join(directory, entry.name);
    if (entry.isDirectory()) return holdsOwnSources(file) ? rustFilesIn(file) : [];
    return entry.isFile() && entry.name.endsWith(".rs") ? [file] : [];
  });
}

export interface SourceLayout {
  /** The folders of the user's packages, or the one of a lone file. */
  ownFolders: readonly string[];
  sysroot: string;
  /** They hold generated code, which the next build would overwrite. */
  buildFolders?: readonly string[];
  listFiles(): string[];
  manifests?: readonly string[];
  dependencies?: Sources["dependencies"];
  /** The build script that writes a file, if one is known to. */
  writerOf?(file: string, saysItIsGenerated: boolean): string | undefined;
}

export interface Origin {
  /** The build script that writes the file. Another tool's output has none. */
  script: string | undefined;
}

/** The saved files. Each is read once, so its text stays the one that offsets refer to. */
export class DiskSources implements Sources {
  private readonly texts = new Map<string, string | undefined>();
  private readonly users = new Map<string, boolean>();
  private readonly origins = new Map<string, Origin | undefined>();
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
    return this.isUsers(file) && !this.originOf(file);
  }

  manifests(): readonly string[] {
    return this.layout.manifests ?? [];
  }

  dependencies(manifests: ManifestTexts): Dependencies | undefined {
    return this.layout.dependencies?.(manifests);
  }

  /** Set for a generated file. */
  originOf(file: string): Origin | undefined {
    if (!this.origins.has(file)) {
      const isMarked = this.isUsers(file) && file.endsWith(".rs") && saysItIsGenerated(this.read(file) ?? "");
      const script = this.layout.writerOf?.(file, isMarked);
      this.origins.set(file, isMarked || script ? { script } : undefined);
    }
    return this.origins.get(file);
  }

  files(): readonly string[] {
    return (this.listed ??= [...new Set(this.layout.listFiles())].filter((file) => this.isEditable(file)));
  }

  /** The files that were read and have been written since, so that the compiler may have seen another text. */
  writtenSince(time: number): string[] {
    return [...this.texts.keys()].filter((file) => {
      const written = statOf(file)?.ctimeMs ?? 0;
      return written > time && written <= Date.now() + 1 && this.isUsers(file);
    });
  }

  hasRead(file: string, text: string | undefined): boolean {
    return this.texts.has(file) && this.texts.get(file) === text;
  }

  private isUsers(file: string): boolean {
    if (!this.users.has(file)) this.users.set(file, existsSync(file) && this.liesWithUser(file));
    return this.users.get(file) ?? false;
  }

  private liesWithUser(file: string): boolean {
    const { ownFolders, sysroot, buildFolders = [] } = this.layout;
    const own = innermostFolder(ownFolders, file);
    // A system-wide Rust has /usr as its sysroot, and projects live under /usr too.
    if (isWithin(sysroot, file) && !own) return false;
    const builds = buildFolders.filter((folder) => !own || !isWithin(folder, own));
    return !builds.some((folder) => isWithin(folder, file)) && !isOtherPeoplesCode(file, ownFolders);
  }
}

/** Tells for each error in a generated file where to mend it. */
export function withOrigins(problems: readonly Problem[], sources: DiskSources, root: string): Problem[] {
  return problems.map((problem) => {
    const finding = problem.level === "error" && originNote(sources, root, problem.file);
    return finding ? { ...problem, finding } : problem;
  });
}

function originNote(sources: DiskSources, root: string, file: string): string | undefined {
  const origin = file ? sources.originOf(file) : undefined;
  if (!origin) return undefined;
  const name = `\`${path.basename(file)}\``;
  return origin.script
    ? `${name} is written by \`${displayName(root, origin.script)}\`, so Errata does not edit it. Change that script, or what it reads.`
    : `${name} says that it is generated, so Errata does not edit it. Change what generates it.`;
}

const MOST_ATTEMPTS = 3;

/** Repeats a check whose files were saved under it, since its spans would point at the wrong text. */
export async function checkUntilSteady<T extends { sources: DiskSources }>(check: () => Promise<T>): Promise<T> {
  let previous: DiskSources | undefined;
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const started = Date.now() + 1;
    const result = await check();
    const { sources } = result;
    // A build script may write on every run. Only a second run tells that from a save.
    const isSteady = (file: string): boolean =>
      previous !== undefined && (previous.hasRead(file, sources.read(file)) || !sources.isEditable(file));
    if (sources.writtenSince(started).every(isSteady)) return result;
    previous = sources;
  }
  throw new Failure("The source files kept changing during the check. Check again once nothing is writing to them.");
}
