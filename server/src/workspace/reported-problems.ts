import type { Location } from "vscode-languageserver";
import type { Position, Range } from "../../../diagnostics/src/compiler/positions";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Checked, Fix } from "../../../diagnostics/src/fixes/fix";
import { rankFixes } from "../../../diagnostics/src/repair/rank";
import { untried } from "../../../diagnostics/src/repair/verdict";
import type { Story } from "../../../diagnostics/src/stories/story";
import type { ProblemTarget } from "../../../protocol/page";
import { Analysis, type ToldCause } from "../checks/analysis";
import { areAlike } from "./check-comparison";
import type { Documents } from "./documents";
import type { Locator } from "./locator";
import type { TrackedProject } from "./tracked-project";
import type { Workspace } from "./workspace";

/** A problem, with the check that found it. One of rust-analyzer's has no project. */
export interface ReportedProblem {
  problem: Problem;
  checked: Checked;
  tracked?: TrackedProject;
  /** From rust-analyzer's own analysis of the open text, not from the compiler. */
  isLive?: boolean;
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

  /** Those that the user sees, errors first. Beside rust-analyzer, one that only Errata's check has is left out. */
  inFile(file: string, range?: Range): ReportedProblem[] {
    const { policy, comparison, foreign } = this.workspace;
    // Of a client that tells nothing about rust-analyzer, there is no knowing what it shows.
    const followsOther = policy.followsRustAnalyzer(file) && (foreign.areRelayed || policy.hasRustAnalyzersSettings);
    const isSeen = (reported: ReportedProblem, all: readonly ReportedProblem[]): boolean => {
      const { tracked, problem } = reported;
      if (!tracked || !followsOther || comparison.isExpected(tracked, problem)) return true;
      return all.some((other) => other.isLive && this.repeats(other, reported));
    };
    const all = this.candidatesIn(file).filter((reported) => !range || this.touches(reported, range));
    return this.distinct(all.filter((reported) => isSeen(reported, all)));
  }

  allInFile(file: string): ReportedProblem[] {
    return this.distinct(this.candidatesIn(file));
  }

  /** The first error from this place on, else the file's first, else one in another file of its project. */
  nextError(file: string, from: Position): ReportedProblem | undefined {
    const lineOf = (reported: ReportedProblem): number => this.locate(reported).range.start.line;
    const errorsIn = (place: string): ReportedProblem[] =>
      this.inFile(place)
        .filter(({ problem, isLive }) => problem.level === "error" && !isLive)
        .sort((one, other) => lineOf(one) - lineOf(other));
    const own = errorsIn(file);
    const others = new Set(this.workspace.projects.affectedBy(file).flatMap((tracked) => this.of(tracked).map(fileOf)));
    return own.find((reported) => lineOf(reported) >= from.line) ?? own[0] ?? [...others].flatMap(errorsIn)[0];
  }

  touches(reported: ReportedProblem, range: Range): boolean {
    return overlap(this.locate(reported).range, range);
  }

  /** The user wants this problem's fixes. One of rust-analyzer's needs a check of Errata's first. */
  askAbout({ problem, tracked }: ReportedProblem): void {
    if (tracked) this.workspace.trials.ask(problem);
    else this.workspace.checks.needFixesFor(problem.file);
  }

  disagreementIn(file: string): string | undefined {
    const { projects, comparison } = this.workspace;
    return projects.affectedBy(file).flatMap((tracked) => comparison.disagreement(tracked, file) ?? [])[0];
  }

  /** Whether a line that the compiler marked has been edited, and no check of the new text is on its way. */
  isOverwritten({ problem, checked, tracked }: ReportedProblem): boolean {
    if (tracked?.isCurrent || tracked?.isCatchingUp) return false;
    const marked = problem.labels.filter(({ file }) => checked.sources.isEditable(file));
    return marked.some((label) => !this.locator.documentEdits(checked.sources, [label]));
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

  targetOf(reported: ReportedProblem): ProblemTarget {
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
  causeOf({ problem, checked }: ReportedProblem): ToldCause | undefined {
    const { finder } = this.workspace;
    return finder && checked instanceof Analysis ? checked.causeOf(problem, finder) : undefined;
  }

  /** Best first. After an edit a verdict no longer holds, and a fix whose lines changed is withdrawn. */
  fixesOf({ problem, checked, tracked }: ReportedProblem): Fix[] {
    const { finder, comparison } = this.workspace;
    if (!finder || !tracked || !(checked instanceof Analysis)) return [];
    const fixes = checked.fixes(problem, finder);
    if (tracked.analysis === checked && tracked.isCurrent && !comparison.disagree(tracked, problem.file)) return fixes;
    const stillThere = problem.span && this.locator.documentEdits(checked.sources, [{ ...problem.span, text: "" }]);
    return stillThere
      ? rankFixes(fixes.filter((fix) => this.locator.documentEdits(checked.sources, fix.edits)).map(untried))
      : [];
  }

  private candidatesIn(file: string): ReportedProblem[] {
    const { projects, foreign, comparison } = this.workspace;
    const isChecked = projects.affectedBy(file).some((tracked) => tracked.analysis);
    // rust-analyzer's stay until its next check. One that Errata's check has had too is followed more closely by that.
    const theirs = foreign.in(file).flatMap((report) => {
      const { checked } = report;
      const isLive = report !== foreign.compiled.get(file);
      const kept = checked.problems.filter((problem) => !(isChecked && comparison.isShared(problem)));
      return kept.map((problem) => ({ problem, checked, isLive }));
    });
    const ours = projects.all().flatMap((tracked) => this.of(tracked));
    return [...ours.filter((reported) => fileOf(reported) === file), ...theirs];
  }

  /** A problem that several checks report is there once, and ours is the one kept. */
  private distinct(all: readonly ReportedProblem[]): ReportedProblem[] {
    const kept: ReportedProblem[] = [];
    for (const reported of all) if (!kept.some((other) => this.repeats(other, reported))) kept.push(reported);
    return kept.sort((a, b) => Number(a.problem.level !== "error") - Number(b.problem.level !== "error"));
  }

  private repeats(one: ReportedProblem, other: ReportedProblem): boolean {
    return (
      one.checked !== other.checked &&
      areAlike(one.problem, other.problem) &&
      this.touches(one, this.locate(other).range)
    );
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
