import { constants } from "node:fs";
import { copyFile, link, lstat, mkdir, readdir, rename, rm, utimes } from "node:fs/promises";
import path from "node:path";
import { periodicYield } from "../../../system/yielding";
import { Cancelled, errorCodeOf } from "../../../system/failure";
import { readSavedText } from "../../disk-sources";
import { profileFolders, readFingerprint, unitsIn, type BuiltUnit, type Fingerprint } from "./built-units";

/** The compiler replaces these and never writes into them, so two folders can share one. */
const IMMUTABLE = /\.(rmeta|rlib|so|dylib)$/;
/** Copying loses the nanoseconds of a file's time. */
const SAME_TIME_MS = 1;

export interface Built extends BuiltUnit, Fingerprint {
  /** The profile's folder, relative to the target directory. */
  folder: string;
}

export interface CopyRequest {
  from: string;
  to: string;
  profile: string | undefined;
  /** Chooses the units that are wanted for their own sake. What they were built against comes with them. */
  wanted(units: readonly Built[]): readonly Built[];
  allows?(unit: BuiltUnit): boolean;
  /** Only between folders of Errata's own. */
  mayLink: boolean;
  mostBytes: number;
  signal?: AbortSignal;
}

/**
 * Gives one target directory the finished units of another, with their file times, so that cargo finds
 * them up to date. It only reads the source, and takes no lock there. cargo still decides what is fresh.
 * Returns the units that were copied.
 */
export async function copyUnits(request: CopyRequest): Promise<Built[]> {
  const pause = periodicYield();
  const units: Built[] = [];
  for (const folder of profileFolders(request.from, request.profile)) {
    for (const unit of unitsIn(path.join(request.from, folder))) {
      const fingerprint = readFingerprint(path.join(request.from, folder), unit);
      if (fingerprint) units.push({ ...unit, ...fingerprint, folder });
      await pause();
    }
  }
  const copier = new UnitCopier(request, new Map(units.map((unit) => [unit.value, unit])));
  for (const unit of request.wanted(units)) {
    if (request.signal?.aborted) throw new Cancelled();
    await copier.take(unit);
    await pause();
  }
  return copier.copied;
}

class UnitCopier {
  readonly copied: Built[] = [];
  private readonly taken = new Map<Built, boolean>();
  private bytes = 0;

  constructor(
    private readonly request: CopyRequest,
    private readonly byValue: ReadonlyMap<string, Built>,
  ) {}

  /** True if the destination now has this very build of the unit. Another build of it may not fit the same dependents. */
  async take(unit: Built | undefined): Promise<boolean> {
    if (!unit) return false;
    if (!this.taken.has(unit)) {
      this.taken.set(unit, false);
      this.taken.set(unit, await this.provide(unit));
    }
    return this.taken.get(unit) ?? false;
  }

  private async provide(unit: Built): Promise<boolean> {
    const { to, allows, mostBytes } = this.request;
    const present = readFingerprint(path.join(to, unit.folder), unit);
    if (present) return Math.abs(present.builtAt - unit.builtAt) < SAME_TIME_MS;
    if (allows?.(unit) === false || this.bytes > mostBytes) return false;
    for (const value of unit.dependencies) if (!(await this.take(this.byValue.get(value)))) return false;
    try {
      return await this.copy(unit);
    } catch (error) {
      // It was removed meanwhile, or the disk is full. cargo builds it, or says what is wrong.
      if (errorCodeOf(error)) return false;
      throw error;
    }
  }

  private async copy(unit: Built): Promise<boolean> {
    const from = (name: string): string => path.join(this.request.from, unit.folder, name);
    const to = (name: string): string => path.join(this.request.to, unit.folder, name);
    const draft = to(`${unit.fingerprint}.${process.pid}.draft`);
    const results = await Promise.all([
      ...unit.outputs.map((output) => this.copyTree(from(output), to(output))),
      this.copyTree(from(unit.fingerprint), draft),
    ]);
    const isUnchanged = readSavedText(unit.file) === unit.value && (await lstat(unit.file)).mtimeMs === unit.builtAt;
    const isWhole = isUnchanged && results.every(Boolean);
    // The fingerprint comes last, so that cargo never trusts half a unit.
    await rm(isWhole ? to(unit.fingerprint) : draft, { recursive: true, force: true });
    if (!isWhole) return false;
    await rename(draft, to(unit.fingerprint));
    this.copied.push(unit);
    return true;
  }

  /** False if it holds a link, which could lead a later build to write in the source. */
  private async copyTree(from: string, to: string): Promise<boolean> {
    const stat = await lstat(from).catch(() => undefined);
    if (!stat) return true;
    await rm(to, { recursive: true, force: true });
    await mkdir(stat.isDirectory() ? to : path.dirname(to), { recursive: true });
    if (stat.isDirectory()) {
      for (const name of await readdir(from))
        if (!(await this.copyTree(path.join(from, name), path.join(to, name)))) return false;
      return true;
    }
    if (!stat.isFile()) return false;
    const isLinked =
      this.request.mayLink &&
      IMMUTABLE.test(from) &&
      (await link(from, to).then(
        () => true,
        () => false,
      ));
    if (isLinked) return true;
    this.bytes += stat.size;
    await copyFile(from, to, constants.COPYFILE_FICLONE);
    await utimes(to, stat.atimeMs / 1000, stat.mtimeMs / 1000);
    return true;
  }
}
