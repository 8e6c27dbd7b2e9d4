import { savedOffsets } from "./positions";
import type { Edit } from "./problem";

/** A replacement within one text. */
export type Change = Omit<Edit, "file">;

/** Clean text by file. */
export type Texts = ReadonlyMap<string, string>;

/** In text order. Insertions at one place keep the order in which they were given. */
export function inTextOrder<T extends Change>(changes: readonly T[]): T[] {
  return changes.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function editsByFile(edits: readonly Edit[]): Map<string, Edit[]> {
  const groups = new Map<string, Edit[]>();
  for (const edit of inTextOrder(edits)) {
    const group = groups.get(edit.file);
    if (group) group.push(edit);
    else groups.set(edit.file, [edit]);
  }
  return groups;
}

export function editsOverlap(edits: readonly Edit[]): boolean {
  return [...editsByFile(edits).values()].some((group) =>
    group.some((edit, index) => edit.start < (group[index - 1]?.end ?? 0)),
  );
}

/** Throws on changes that overlap or leave the text, since any result would be damaged. */
export function applyChanges(text: string, changes: readonly Change[]): string {
  let result = "";
  let copiedTo = 0;
  for (const change of inTextOrder(changes)) {
    if (change.start < copiedTo || change.end < change.start || change.end > text.length) {
      throw new RangeError(`The edit at ${change.start}..${change.end} overlaps another or lies outside the text.`);
    }
    result += text.slice(copiedTo, change.start) + change.text;
    copiedTo = change.end;
  }
  return result + text.slice(copiedTo);
}

/** The new text of each file that the edits touch. */
export function applyEdits(read: (file: string) => string | undefined, edits: readonly Edit[]): Map<string, string> {
  const changed = new Map<string, string>();
  for (const [file, group] of editsByFile(edits)) {
    const text = read(file);
    if (text === undefined) throw new RangeError(`An edit names ${file}, which cannot be read.`);
    changed.set(file, applyChanges(text, group));
  }
  return changed;
}

/** The changes as they apply to the saved text: new lines end like the line that they are put in. */
export function changesForSavedText(saved: string, changes: readonly Change[]): Change[] {
  const toSaved = savedOffsets(saved);
  return changes.map((change) => {
    const start = toSaved(change.start);
    const next = saved.indexOf("\n", start);
    const lineEnd = next >= 0 ? next : saved.lastIndexOf("\n");
    const text = saved[lineEnd - 1] === "\r" ? change.text.replaceAll("\n", "\r\n") : change.text;
    return { start, end: toSaved(change.end), text };
  });
}

/** Applies changes made for the clean text, keeping the byte-order mark and every untouched line end. */
export function applyToSavedText(saved: string, changes: readonly Change[]): string {
  return applyChanges(saved, changesForSavedText(saved, changes));
}

/**
 * Where a span stands after changes. A span that a change touches grows or shrinks with it, so this
 * suits underlines and comparing errors. To move an edit, use `Drift.carry`.
 */
export function stretchAcross<T extends { start: number; end: number }>(span: T, changes: readonly Change[]): T {
  let { start, end } = span;
  for (const change of inTextOrder(changes).reverse()) {
    const growth = change.text.length - (change.end - change.start);
    if (change.end <= start) {
      start += growth;
      end += growth;
    } else if (change.start < end) {
      start = Math.min(start, change.start);
      end = Math.max(end, change.end) + growth;
    }
  }
  return { ...span, start, end };
}

export function areSameTexts(one: Texts, other: Texts): boolean {
  return one.size === other.size && [...one].every(([file, text]) => other.get(file) === text);
}
