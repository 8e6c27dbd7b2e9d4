import path from "node:path";
import type { RustcDiagnostic } from "../../../../../diagnostics/src/compiler/rustc-json";
import { canonicalPath, statOf } from "../../../system/files";
import { depInfoCandidates, readDepInfo, type DepInfo } from "../../dep-info";
import { fileResolver, type CompilerPlace } from "../../read-problems";
import { filesReachedFrom } from "../../source-references";
import type { TargetKind } from "../layout/members";
import type { CompilerRun } from "./compiler-runs";

/** A library, program, test or build script of a package, by the user's paths. */
export interface Unit {
  packageName: string;
  directory: string;
  kind: TargetKind;
  rootFile: string;
  /** False for a downloaded package. */
  isOwn: boolean;
}

export function unitKey({ directory, rootFile }: Pick<Unit, "directory" | "rootFile">): string {
  return `${directory}\0${rootFile}`;
}

export function isError(diagnostic: RustcDiagnostic): boolean {
  return diagnostic.level.startsWith("error");
}

/** What one run of cargo showed about a target, which it may have compiled twice: plainly and as a test. */
export class CheckedTarget {
  readonly diagnostics: RustcDiagnostic[] = [];
  /** An artifact of each run that passed. */
  readonly outputs: string[] = [];
  readonly failedRuns: CompilerRun[] = [];
  private lazyDepInfos: DepInfo[] | undefined;
  private lazyFiles: ReadonlySet<string> | undefined;

  /** @param startedAt when cargo was started */
  constructor(
    readonly unit: Unit,
    readonly place: CompilerPlace,
    readonly startedAt: number,
  ) {}

  get hasErrors(): boolean {
    return this.diagnostics.some(isError);
  }

  get depInfos(): readonly DepInfo[] {
    const ofPassed = (output: string): DepInfo | undefined =>
      readDepInfo(depInfoCandidates(output).find((file) => statOf(file)) ?? "", this.place.directory);
    return (this.lazyDepInfos ??= [
      ...this.outputs.flatMap((output) => ofPassed(output) ?? []),
      ...this.failedRuns.flatMap((run) => this.depInfoOf(run) ?? []),
    ]);
  }

  /** A run that stops at a syntax error writes none, and one from before it would mislead. */
  depInfoOf({ depInfo }: CompilerRun): DepInfo | undefined {
    const isNew = (statOf(depInfo)?.mtimeMs ?? 0) > this.startedAt - CLOCK_SLACK_MS;
    return isNew ? readDepInfo(depInfo, this.place.directory) : undefined;
  }

  /** Every path in its dep-info, as the compiler spelled it. */
  get pathsRead(): string[] {
    return [...new Set(this.depInfos.flatMap((depInfo) => depInfo.paths))];
  }

  /** The files that the compiler read, or where it did not say, those that the text leads to. */
  get files(): ReadonlySet<string> {
    if (this.lazyFiles) return this.lazyFiles;
    const isComplete = this.depInfos.length >= Math.max(1, this.outputs.length + this.failedRuns.length);
    const resolve = fileResolver(this.place);
    const blamed = this.diagnostics.filter(isError).flatMap(({ spans }) => spans.filter((span) => span.is_primary));
    const guessed = isComplete
      ? []
      : [...filesReachedFrom(this.unit.rootFile), ...blamed.map((span) => resolve(span.file_name))];
    return (this.lazyFiles = new Set([...this.pathsRead.map(canonicalPath), ...guessed]));
  }

  readsAny(files: readonly string[]): boolean {
    return this.unit.isOwn && files.some((file) => this.files.has(file));
  }

  /** Whether its manifest or a file that it read has been written since. */
  get isOutdated(): boolean {
    const inputs = [path.join(this.unit.directory, "Cargo.toml"), ...this.files];
    return inputs.some((file) => (statOf(file)?.ctimeMs ?? Infinity) > this.startedAt);
  }
}

/** File times lag the clock by up to a tick. */
const CLOCK_SLACK_MS = 20;
