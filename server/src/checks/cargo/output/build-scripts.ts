import path from "node:path";
import { canonicalPath, isWithin, statOf } from "../../../system/files";
import { readSavedText } from "../../disk-sources";
import { fromFolder } from "../../paths";
import { climbingPathsIn, filesReachedFrom, stringLiteralsIn } from "../../source-references";

/** Nobody saves a file by chance within a run this short. */
const SHORT_RUN_MS = 3000;

/** One of the user's build scripts that has run, with what cargo kept of the run. */
export class BuildScript {
  private lazyText: string | undefined;

  /** @param sets its `cfg`s and the names of its variables */
  constructor(
    readonly rootFile: string,
    readonly directory: string,
    readonly outDirectory: string,
    readonly sets: string,
  ) {}

  /** The paths that it asked to be run again for. */
  get watched(): string[] {
    const printed = readSavedText(this.record("output")) ?? readSavedText(this.record("stdout")) ?? "";
    const lines = printed.matchAll(/^cargo::?rerun-if-changed=(.+?)\r?$/gm);
    return Array.from(lines, ([, name = ""]) => fromFolder(this.directory, name));
  }

  /** What it is known or likely to look at, or the folder that it would write that in. */
  get places(): string[] {
    const climbing = climbingPathsIn(this.text).map((name) =>
      fromFolder(this.directory, name.replace(/[^/]*\{.*/, "")),
    );
    return [...this.watched, ...climbing];
  }

  /** Whether it may read or write the file: it watches or names the file, or a folder of it. */
  concerns(file: string): boolean {
    const places = [
      ...this.watched.map(canonicalPath),
      ...this.named.filter((place) => !isWithin(place, this.directory)),
    ];
    return places.some((place) => isWithin(place, file)) || this.names(file);
  }

  /** Whether one of its string literals is the file's path or its name. */
  names(file: string): boolean {
    const byName =
      isWithin(this.directory, file) && this.named.includes(path.join(this.directory, path.basename(file)));
    return file !== this.rootFile && (byName || this.named.includes(file));
  }

  /** Whether the file was written while it ran. */
  wrote(file: string): boolean {
    if (isWithin(this.outDirectory, file)) return true;
    const [start, end] = ["invoked.timestamp", "root-output"].map((name) => statOf(this.record(name))?.mtimeMs);
    const written = statOf(file)?.mtimeMs ?? 0;
    if (!start || !end || written < start || written > end) return false;
    return end - start < SHORT_RUN_MS || this.concerns(file);
  }

  /** Its string literals as paths from its package, up to the first `{}` that does not stand for the package. */
  private get named(): string[] {
    return stringLiteralsIn(this.text).map((literal) =>
      path.resolve(this.directory, literal.replace(/^(\{\w*\})?\/|[^/]*\{.*/g, "")),
    );
  }

  private get text(): string {
    return (this.lazyText ??= [...filesReachedFrom(this.rootFile)]
      .filter((file) => file.endsWith(".rs"))
      .map(readSavedText)
      .join("\n"));
  }

  /** Newer releases of cargo keep these in a folder `run`. */
  private record(name: string): string {
    const inRun = path.join(this.outDirectory, "..", "run", name);
    return statOf(inRun) ? inRun : path.join(this.outDirectory, "..", name);
  }
}
