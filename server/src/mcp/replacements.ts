// Agents write an edit as a text that occurs once, and the text to put in its place.
import { diffLines } from "diff";
import { trimmed } from "../../../diagnostics/src/compiler/compose-edits";
import { applyChanges, editsByFile, editsOverlap } from "../../../diagnostics/src/compiler/edits";
import { LineIndex, cleanText } from "../../../diagnostics/src/compiler/positions";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { Failure } from "../system/failure";

const MOST_NAMED_LINES = 5;
const MOST_CHANGED_LINES = 2000;

export interface Replacement {
  file: string;
  old: string;
  new: string;
}

/** Throws unless each `old` occurs once, apart from the others. `resolve` gives a file's canonical path. */
export function editsOf(
  replacements: readonly Replacement[],
  sources: Sources,
  resolve: (name: string) => string,
): Edit[] {
  const edits = replacements.map((replacement, index): Edit => {
    const file = resolve(replacement.file);
    const old = cleanText(replacement.old);
    const start = onlyPlaceOf(old, sources.read(file) ?? "", `\`edits[${index}].old\``, replacement.file);
    return { file, start, end: start + old.length, text: cleanText(replacement.new) };
  });
  if (editsOverlap(edits)) throw new Failure("Two of the edits overlap. Call again with one edit for both.");
  return edits.flatMap((edit) => {
    const text = sources.read(edit.file) ?? "";
    return changedLines(edit, text).flatMap((part) => trimmed(part, text) ?? []);
  });
}

/** An agent may replace a whole function for the sake of two lines. Errors are followed, and edits judged, by those. */
function changedLines(edit: Edit, text: string): Edit[] {
  const runs = diffLines(text.slice(edit.start, edit.end), edit.text, { maxEditLength: MOST_CHANGED_LINES });
  if (!runs) return [edit];
  const parts: Edit[] = [];
  let at = edit.start;
  let open: Edit | undefined;
  for (const { added, removed, value } of runs) {
    if (!added && !removed) open = undefined;
    else if (!open) parts.push((open = { file: edit.file, start: at, end: at, text: "" }));
    if (!added) at += value.length;
    if (open) Object.assign(open, { end: at, text: added ? open.text + value : open.text });
  }
  return parts;
}

function onlyPlaceOf(old: string, text: string, subject: string, name: string): number {
  const starts = startsOf(old, text);
  const [start] = starts;
  if (start === undefined) {
    throw new Failure(
      `${subject} does not occur in ${name}. Call again with text copied from the saved file, with its whitespace. ` +
        "No edit sees the result of another.",
    );
  }
  if (starts.length === 1) return start;
  const index = new LineIndex(text);
  const lines = starts.slice(0, MOST_NAMED_LINES).map((each) => index.compilerPositionAt(each).line);
  const more = starts.length > MOST_NAMED_LINES ? " and more" : "";
  throw new Failure(
    `${subject} occurs more than once in ${name}, on lines ${lines.join(", ")}${more}. ` +
      "Call again with more of the text around it, so that it occurs once.",
  );
}

/** It stops at one more than are named. */
function startsOf(part: string, text: string): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf(part); at >= 0 && starts.length <= MOST_NAMED_LINES; at = text.indexOf(part, at + 1))
    starts.push(at);
  return starts;
}

/** One for each file: the lines from its first edit to its last, and more above them where those occur twice. */
export function replacementsOf(edits: readonly Edit[], sources: Sources): Replacement[] {
  return [...editsByFile(edits)].map(([file, changes]) => {
    const text = sources.read(file) ?? "";
    const lineStart = (offset: number): number => (offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1);
    const lineEnd = (offset: number): number => `${text}\n`.indexOf("\n", Math.min(offset, text.length));
    const first = changes[0]?.start ?? 0;
    let [start, end] = [lineStart(first), lineEnd(changes.at(-1)?.end ?? first)];
    start += text.slice(start, first).search(/\S|$/);
    while (startsOf(text.slice(start, end), text).length > 1 && end - start < text.length) {
      if (start > 0) start = lineStart(start - 1);
      else end = lineEnd(end + 1);
    }
    const old = text.slice(start, end);
    const within = changes.map((change) => ({ ...change, start: change.start - start, end: change.end - start }));
    return { file, old, new: applyChanges(old, within) };
  });
}
