import { applyChanges, editsByFile, inTextOrder } from "./edits";
import type { Edit } from "./problem";
import type { Sources } from "./sources";

/** The edit without the text that it leaves as it was, or null when that is all of it. */
export function trimmed(edit: Edit, text: string): Edit | null {
  const old = text.slice(edit.start, edit.end);
  if (old === edit.text) return null;
  const shorter = Math.min(old.length, edit.text.length);
  let head = 0;
  while (head < shorter && old[head] === edit.text[head]) head++;
  if (head > 0 && isSecondHalf(old, head)) head--;
  let tail = 0;
  while (head + tail < shorter && old[old.length - tail - 1] === edit.text[edit.text.length - tail - 1]) tail++;
  if (tail > 0 && isSecondHalf(old, old.length - tail)) tail--;
  return {
    ...edit,
    start: edit.start + head,
    end: edit.end - tail,
    text: edit.text.slice(head, edit.text.length - tail),
  };
}

function isSecondHalf(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** One list of edits to `original` that does `earlier` and then `later`, whose offsets refer to the text in between. */
export function composeEdits(original: Sources, earlier: readonly Edit[], later: readonly Edit[]): Edit[] {
  const [first, second] = [editsByFile(earlier), editsByFile(later)];
  return [...new Set([...first.keys(), ...second.keys()])].flatMap((file) =>
    composeInFile(file, original.read(file) ?? "", first.get(file) ?? [], second.get(file) ?? []),
  );
}

/** A stretch of the text in between that edits touch, and how much the earlier ones made it grow. */
interface Run {
  start: number;
  end: number;
  growth: number;
  later: Edit[];
}

function composeInFile(file: string, text: string, earlier: readonly Edit[], later: readonly Edit[]): Edit[] {
  let shift = 0;
  const pieces = earlier.map((edit): Run & Edit => {
    const start = edit.start + shift;
    const growth = edit.text.length - (edit.end - edit.start);
    shift += growth;
    return { ...edit, start, end: start + edit.text.length, growth, later: [] };
  });
  const runs: Run[] = [];
  for (const piece of inTextOrder([...pieces, ...later.map((edit) => ({ ...edit, growth: 0, later: [edit] }))])) {
    const last = runs.at(-1);
    if (last && piece.start <= last.end) {
      last.end = Math.max(last.end, piece.end);
      last.growth += piece.growth;
      last.later.push(...piece.later);
    } else runs.push(piece);
  }
  const between = applyChanges(text, earlier);
  shift = 0;
  return runs.flatMap((run) => {
    const start = run.start - shift;
    shift += run.growth;
    const within = run.later.map((edit) => ({ ...edit, start: edit.start - run.start, end: edit.end - run.start }));
    const replacement = applyChanges(between.slice(run.start, run.end), within);
    return trimmed({ file, start, end: run.end - shift, text: replacement }, text) ?? [];
  });
}

/** For each edit, the one that takes it back once all of them are made. */
export function undoingEdits(sources: Sources, edits: readonly Edit[]): Edit[] {
  const undoing = new Map<Edit, Edit>();
  for (const [file, group] of editsByFile(edits)) {
    let shift = 0;
    for (const edit of group) {
      const start = edit.start + shift;
      const text = sources.read(file)?.slice(edit.start, edit.end) ?? "";
      undoing.set(edit, { file, start, end: start + edit.text.length, text });
      shift += edit.text.length - text.length;
    }
  }
  return edits.flatMap((edit) => undoing.get(edit) ?? []);
}
