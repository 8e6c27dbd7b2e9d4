import type { Location } from "vscode-languageserver";
import type { Range } from "../../../diagnostics/src/compiler/positions";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Checked, Fix } from "../../../diagnostics/src/fixes/fix";
import { rankFixes } from "../../../diagnostics/src/repair/rank";
import { untried } from "../../../diagnostics/src/repair/verdict";
import type { Story } from "../../../diagnostics/src/stories/story";
import type { PageTarget } from "../../../protocol/page";
import type { ToldCause } from "../checks/analysis";
import type { Documents } from "./documents";
import type { Locator } from "./locator";
import type { TrackedProject } from "./tracked-project";
import type { Workspace } from "./workspace";

/** A problem, with the check that found it. One of rust-analyzer's has no project. */
export interface ReportedProblem {
  problem: Problem;
  checked: Checked;
  tracked?: TrackedProject;
}

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** Finds problems by place, whoever reported them. Nothing here waits. */
export class ReportedProblems {
  private readonly stories = new WeakMap<Problem, Story | undefined>();

  constructor(
    private readonly workspace: Workspace,
    private readonly documents: Documents,
    private readonly locator: Locator,
  ) {}

  of(tracked: TrackedProject): ReportedProblem[] {
    const checked = tracked.analysis;
    return checked?.problems.map((problem) => ({ problem, checked, tracked })) ?? [];
  }

  /** Errors first. A problem that several checks report is there once, and ours is the one kept. */
  inFile(file: string, range?: Range): ReportedProblem[] {
    const foreign = this.workspace.foreign.in(file);
    const all = [
      ...this.workspace.projects.all().flatMap((tracked) => this.of(tracked)),
      ...(foreign?.problems.map((problem) => ({ problem, checked: foreign })) ?? []),
    ].filter((reported) => fileOf(reported) === file && (!range || overlap(this.locate(reported).range, range)));
    const checkOf = (reported: ReportedProblem): unknown => reported.tracked ?? reported.problem;
    const kept: ReportedProblem[] = [];
    for (const reported of all) {
      const repeats = (other: ReportedProblem): boolean =>
        checkOf(other) !== checkOf(reported) &&
        (other.problem.code ?? other.problem.message) === (reported.problem.code ?? reported.problem.message) &&
        overlap(this.locate(other).range, this.locate(reported).range);
      if (!kept.some(repeats)) kept.push(reported);
    }
    return kept.sort((a, b) => Number(a.problem.level !== "error") - Number(b.problem.level !== "error"));
  }

  /** A problem with no place in the user's files is shown at the start of the project's own file. */
  locate(reported: ReportedProblem): Location {
    const { problem, checked } = reported;
    const file = fileOf(reported);
    if (problem.span?.file === file) return this.locator.locate(checked.sources, problem.span);
    return { uri: this.documents.uriOf(file), range: FILE_START };
  }

  /** The id stays the same from one check to the next, wherever the problem moves. */
  idOf({ problem, checked }: ReportedProblem): string {
    const twins = checked.problems.filter((other) => other.file === problem.file && other.message === problem.message);
    return `${twins.indexOf(problem)}:${problem.message.slice(0, 200)}`;
  }

  /** Whether the id is this problem's, or that of another with its message. */
  saysTheSame(reported: ReportedProblem, id: string | undefined): boolean {
    return this.idOf(reported).replace(/^\d+/, "") === id?.replace(/^\d+/, "");
  }

  targetOf(reported: ReportedProblem): PageTarget {
    const { uri, range } = this.locate(reported);
    return { kind: "problem", uri, position: range.start, code: reported.problem.code, id: this.idOf(reported) };
  }

  /** A story needs the parser, so there is none until `Workspace.loadFinder` has ended. */
  storyOf({ problem, checked }: ReportedProblem): Story | undefined {
    const { finder } = this.workspace;
    if (finder && !this.stories.has(problem)) this.stories.set(problem, finder.story(problem, checked));
    return this.stories.get(problem);
  }

  /** Only a check of Errata's own has the history and all errors. */
  causeOf({ problem, tracked }: ReportedProblem): ToldCause | undefined {
    const { finder } = this.workspace;
    return finder && tracked?.analysis?.causeOf(problem, finder);
  }

  /** Best first. After an edit a verdict no longer holds, and a fix whose lines changed is withdrawn. */
  fixesOf({ problem, tracked }: ReportedProblem): Fix[] {
    const { finder } = this.workspace;
    const analysis = tracked?.analysis;
    if (!finder || !analysis) return [];
    const fixes = analysis.fixes(problem, finder);
    if (tracked.isCurrent) return fixes;
    const stillThere = problem.span && this.locator.documentEdits(analysis.sources, [{ ...problem.span, text: "" }]);
    return stillThere
      ? rankFixes(fixes.filter((fix) => this.locator.documentEdits(analysis.sources, fix.edits)).map(untried))
      : [];
  }
}

function fileOf({ problem, checked, tracked }: ReportedProblem): string {
  return !tracked || (problem.file && checked.sources.isEditable(problem.file)) ? problem.file : tracked.project.anchor;
}

function overlap(a: Range, b: Range): boolean {
  const isBefore = (x: Range, y: Range): boolean =>
    (x.end.line - y.start.line || x.end.character - y.start.character) < 0;
  return !isBefore(a, b) && !isBefore(b, a);
}
