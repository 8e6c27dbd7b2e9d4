import path from "node:path";
import type { Location } from "vscode-languageserver";
import { applyEdits, editsByFile } from "../../../diagnostics/src/compiler/edits";
import type { Span } from "../../../diagnostics/src/compiler/problem";
import type { Fix } from "../../../diagnostics/src/fixes/fix";
import { verdictText } from "../../../diagnostics/src/repair/verdict";
import { unifiedDiff } from "../../../diagnostics/src/render/unified-diff";
import { mapPlaces, placesOf } from "../../../diagnostics/src/stories/map-places";
import type { Excerpt, FixView, ProblemView } from "../../../protocol/page";
import { displayName, isWithin } from "../system/files";
import { LIMITS } from "../system/limits";
import type { ReportedProblem } from "../workspace/reported-problems";
import { causeView } from "./cause-view";
import type { Services } from "./services";

/** A gap of up to this many lines between two marked lines is shown, not left out. */
const LONGEST_SHOWN_GAP = 4;
const MOST_FIXES = 8;
/** Of a change that is followed to many places. */
const MOST_SHOWN_EDITS = 8;

export function problemView(services: Services, reported: ReportedProblem): ProblemView {
  const { problems, locator, workspace } = services;
  const { problem, checked, tracked } = reported;
  const locate = (span: Span): Location => locator.locate(checked.sources, span);
  const story = problems.storyOf(reported);
  const labels = problem.labels.filter((label) => checked.sources.isEditable(label.file));
  const hasSuggestion = new Set(problem.suggestions.map((suggestion) => suggestion.message));
  const notes = problem.notes
    .filter((note) => !hasSuggestion.has(note.message))
    .map((note) => `${note.level}: ${note.message}`);
  return {
    level: problem.level,
    message: problem.message,
    location: problems.locate(reported),
    labels: labels.map((label) => ({ text: label.text, primary: label.primary, location: locate(label) })),
    notes: [
      ...(problem.finding ? [problem.finding] : []),
      ...notes,
      ...(tracked?.analysis?.whyUntried(problem) ?? []),
      ...(problem.file || notes.length > 0 ? [] : [problem.rendered]),
    ],
    excerpts: excerpts(services, reported, [...labels, ...(story ? placesOf(story) : [])]),
    story: story && mapPlaces(story, locate),
    cause: causeView(services, reported, (file) => nameOf(services, reported, file)),
    fixes: problems
      .fixesOf(reported)
      .slice(0, MOST_FIXES)
      .map((fix) => fixView(services, reported, fix)),
    trying: tracked
      ? tracked.isCatchingUp || workspace.trials.isWaiting(tracked, problem)
      : workspace.checks.isCheckingFor(problem.file),
  };
}

export function nameOf({ client }: Services, { tracked }: ReportedProblem, file: string): string {
  const roots = [...(tracked ? [path.dirname(tracked.project.anchor)] : []), ...client.folders];
  return displayName(roots.find((root) => isWithin(root, file)) ?? path.dirname(file), file);
}

function excerpts(services: Services, reported: ReportedProblem, spans: readonly Span[]): Excerpt[] {
  const { locator, documents } = services;
  const { sources } = reported.checked;
  const files = new Set([reported.problem.file, ...spans.map((span) => span.file)]);
  return [...files].flatMap((file) => {
    const marked = spans.filter((span) => span.file === file).map((span) => locator.locate(sources, span).range);
    const lines = [...new Set(marked.flatMap(({ start, end }) => [start.line, end.line]))].sort((a, b) => a - b);
    if (lines.length === 0) return [];
    const { index } = locator.textOf(sources, file);
    const shown = withContext(
      lines,
      (line) => line >= 0 && line < index.lineCount && index.lineText(line).trim() !== "",
    );
    const textOf = (line: number): string => index.lineText(line).slice(0, LIMITS.lineLength);
    return [
      {
        uri: documents.uriOf(file),
        name: nameOf(services, reported, file),
        lines: shown.map((line) => ({ line, text: textOf(line) })),
      },
    ];
  });
}

function withContext(marked: readonly number[], hasText: (line: number) => boolean): number[] {
  const shown = new Set<number>();
  for (const [position, line] of marked.entries()) {
    const next = marked[position + 1] ?? Infinity;
    if (hasText(line - 1)) shown.add(line - 1);
    shown.add(line);
    if (next - line - 1 <= LONGEST_SHOWN_GAP)
      for (let between = line + 1; between < next; between++) shown.add(between);
    else if (hasText(line + 1)) shown.add(line + 1);
  }
  return [...shown];
}

function fixView(services: Services, reported: ReportedProblem, fix: Fix): FixView {
  const { sources } = reported.checked;
  const shown = [...editsByFile(fix.edits).values()].flat().slice(0, MOST_SHOWN_EDITS);
  const changed = applyEdits((file) => sources.read(file), fix.follows ? shown : fix.edits);
  const diffs = [...changed].map(([file, text]) =>
    unifiedDiff(nameOf(services, reported, file), sources.read(file) ?? "", text, 1),
  );
  const { title, cost, verdict, standing, doubt } = fix;
  return {
    id: services.offeredEdits.addFix(sources, fix),
    title,
    cost,
    verdict,
    verdictText: verdictText(fix),
    standing,
    doubt,
    whyUntried: fix.whyUntried,
    scaffold: standing === "scaffold",
    diff: diffs.join(""),
    moreChanges: fix.follows && fix.edits.length - shown.length,
    tests: services.offeredEdits.tested.get(fix.edits),
  };
}
