import { diffLines } from "diff";
import { stretchAcross, type Change } from "./edits";

/** Past this many changed lines, everything between the first and the last counts as changed. */
const MOST_CHANGED_LINES = 400;

/** How a text has moved since it was checked. It compares the texts, so it needs no record of the typing. */
export class Drift {
  private readonly changedLines: Change[];
  private readonly changedCharacters: Change[];

  constructor(
    readonly checked: string,
    readonly current: string,
  ) {
    this.changedLines = checked === current ? [] : lineChanges(checked, current);
    this.changedCharacters = this.changedLines.map((change) => narrowed(checked, change));
  }

  /** Where an underline stands now. It grows or shrinks with changes inside it. */
  follow<T extends { start: number; end: number }>(span: T): T {
    return stretchAcross(span, this.changedCharacters);
  }

  /** Where an edit stands now, or null unless its lines are untouched and cannot be mistaken for others. */
  carry<T extends { start: number; end: number }>(edit: T): T | null {
    if (this.changedLines.length === 0) return edit;
    const start = edit.start === 0 ? 0 : this.checked.lastIndexOf("\n", edit.start - 1) + 1;
    const lineEnd = this.checked.indexOf("\n", edit.end);
    const end = lineEnd < 0 ? this.checked.length + 1 : lineEnd + 1;
    const lines = this.checked.slice(start, end).trim();
    const firstLine = lines.split("\n", 1)[0]?.trim();
    let shift = 0;
    for (const change of this.changedLines) {
      if (change.start < end && change.end > start) return null;
      // With a twin of the line added or removed, nothing tells which of the two is the checked one.
      const removed = this.checked.slice(change.start, change.end);
      if (firstLine && `${removed}\n${change.text}`.split("\n").some((line) => line.trim() === firstLine)) return null;
      if (change.end <= start) shift += change.text.length - removed.length;
    }
    if (this.current.slice(start + shift, end + shift) !== this.checked.slice(start, end)) return null;
    return { ...edit, start: edit.start + shift, end: edit.end + shift };
  }
}

function lineChanges(before: string, after: string): Change[] {
  const parts = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [{ start: 0, end: before.length, text: after }];
  const changes: Change[] = [];
  let offset = 0;
  for (const part of parts) {
    const end = part.added ? offset : offset + part.value.length;
    if (part.added || part.removed) {
      const text = part.added ? part.value : "";
      const last = changes.at(-1);
      if (last?.end === offset) Object.assign(last, { end, text: last.text + text });
      else changes.push({ start: offset, end, text });
    }
    offset = end;
  }
  return changes;
}

function narrowed(before: string, { start, end, text }: Change): Change {
  const shorter = Math.min(end - start, text.length);
  let tail = 0;
  while (tail < shorter && before[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  let head = 0;
  while (head < shorter - tail && before[start + head] === text[head]) head++;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}
