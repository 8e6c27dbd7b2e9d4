import { Drift } from "../../../../diagnostics/src/compiler/drift";
import type { Texts } from "../../../../diagnostics/src/compiler/edits";
import { LineIndex } from "../../../../diagnostics/src/compiler/positions";
import type { Problem, Span } from "../../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../../diagnostics/src/compiler/sources";

/** Problems of the saved files that a trial did not get to see again, at their places in the changed texts. */
export function followChanges(problems: readonly Problem[], saved: Sources, changed: Texts): Problem[] {
  const drifts = new Map<string, Drift>();
  const follow = <T extends Span>(span: T): T => {
    const text = changed.get(span.file);
    if (text === undefined) return span;
    const drift = drifts.get(span.file) ?? new Drift(saved.read(span.file) ?? "", text);
    drifts.set(span.file, drift);
    return drift.follow(span);
  };
  return problems.map((problem) => {
    const span = problem.span && follow(problem.span);
    const text = span ? changed.get(span.file) : undefined;
    return {
      ...problem,
      ...(span && text !== undefined ? new LineIndex(text).compilerPositionAt(span.start) : {}),
      span,
      labels: problem.labels.map(follow),
      notes: problem.notes.map((note) => ({ ...note, labels: note.labels.map(follow) })),
      suggestions: problem.suggestions.filter(({ edits }) => !edits.some((edit) => changed.has(edit.file))),
    };
  });
}
