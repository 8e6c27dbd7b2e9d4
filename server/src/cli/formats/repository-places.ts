import path from "node:path";
import { LineIndex } from "../../../../diagnostics/src/compiler/positions";
import type { Problem, Span } from "../../../../diagnostics/src/compiler/problem";
import { repositoryOf } from "../../history/git";
import { canonicalPath, displayName, isWithin } from "../../system/files";
import type { OpenCheck } from "../open-check";

/** From 1, with columns in code points. The end is the position after the last character. */
export interface Region {
  startLine: number;
  startColumn: number;
  endLine?: number;
  endColumn?: number;
}

/** Names files as a CI service does: from the top of the repository, wherever the command runs. */
export class RepositoryPlaces {
  private readonly top: string;
  private readonly indexes = new Map<string, LineIndex>();

  constructor(private readonly open: OpenCheck) {
    const folder = path.dirname(open.anchor);
    // Without git on the runner, a checkout has no .git.
    const bases = [process.env.GITHUB_WORKSPACE || [], process.cwd()].flat().map(canonicalPath);
    this.top = repositoryOf(folder) ?? bases.find((base) => isWithin(base, folder)) ?? folder;
  }

  has(file: string): boolean {
    return file !== "" && isWithin(this.top, file);
  }

  /** Absolute for a file outside the repository. */
  readonly nameOf = (file: string): string => displayName(this.top, file);

  /** A problem with no place in the repository is shown on the manifest. */
  placeOf({ file, span, line, column }: Problem): { file: string; region: Region } {
    if (!this.has(file)) return { file: this.open.anchor, region: { startLine: 1, startColumn: 1 } };
    if (span) return { file, region: this.regionOf(span) };
    return { file, region: { startLine: Math.max(1, line), startColumn: Math.max(1, column) } };
  }

  regionOf({ file, start, end }: Span): Region {
    const index = this.indexOf(file);
    const [from, to] = [index.compilerPositionAt(start), index.compilerPositionAt(end)];
    return { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
  }

  /** The line on which the span starts. */
  lineAt({ file, start }: Span): string {
    const index = this.indexOf(file);
    return index.lineText(index.positionAt(start).line);
  }

  private indexOf(file: string): LineIndex {
    const index = this.indexes.get(file) ?? new LineIndex(this.open.analysis.sources.read(file) ?? "");
    this.indexes.set(file, index);
    return index;
  }
}
