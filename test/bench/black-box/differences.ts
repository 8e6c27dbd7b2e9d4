import { diffArrays, structuredPatch } from "diff";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { wordsOf } from "./tokens";

/** The parts from `start` to `end` of the old list give way to `added`. */
export interface Hunk {
  start: number;
  end: number;
  added: string[];
}

const DODGE = /^(todo|unimplemented|unreachable|panic|unwrap\w*|expect|block_on)$/;
const MOST_LINES_SHOWN = 60;

export function changedFiles(from: Texts, to: Texts) {
  return [...new Set([...from.keys(), ...to.keys()])].filter((file) => from.get(file) !== to.get(file)).sort();
}

export function hunksBetween(from: string[], to: string[]) {
  const hunks: Hunk[] = [];
  let at = 0;
  for (const { added, removed, value } of diffArrays(from, to)) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      if (hunks.at(-1)?.end !== at) hunks.push({ start: at, end, added: [] });
      hunks.at(-1)!.end = end;
      if (added) hunks.at(-1)!.added.push(...value);
    }
    at = end;
  }
  return hunks;
}

/** Commas are left out, as a last one is a matter of form. */
export function wordsIn(files: Texts, file: string) {
  return wordsOf(files.get(file) ?? "").filter((word) => word !== ",");
}

/** The number of tokens to add or remove in the code. */
export function distance(from: Texts, to: Texts) {
  return changedFiles(from, to)
    .filter((file) => !file.endsWith(".md"))
    .flatMap((file) => hunksBetween(wordsIn(from, file), wordsIn(to, file)))
    .reduce((sum, { start, end, added }) => sum + end - start + added.length, 0);
}

/** Whether the edits that lead to `middle` are a part of those that lead to `to`. */
export function liesBetween(from: Texts, middle: Texts, to: Texts) {
  return distance(from, middle) + distance(middle, to) === distance(from, to);
}

/** A partial repair, with the right one's lines wherever it has not been. */
export function completed(broken: Texts, partial: Texts, right: Texts): Texts {
  const result = new Map(partial);
  for (const file of changedFiles(broken, right)) {
    const linesIn = (files: Texts) => (files.get(file) ?? "").split("\n");
    const lines = linesIn(broken);
    const made = hunksBetween(lines, linesIn(partial));
    const missing = hunksBetween(lines, linesIn(right))
      .flatMap(lineByLine)
      .filter((hunk) => !made.some((other) => collide(hunk, other)));
    for (const { start, end, added } of [...made, ...missing].sort((a, b) => b.start - a.start || b.end - a.end))
      lines.splice(start, end - start, ...added);
    result.set(file, lines.join("\n"));
  }
  return result;
}

function lineByLine(hunk: Hunk): Hunk[] {
  if (hunk.added.length !== hunk.end - hunk.start) return [hunk];
  return hunk.added.map((line, index) => ({ start: hunk.start + index, end: hunk.start + index + 1, added: [line] }));
}

function collide(a: Hunk, b: Hunk) {
  return (a.start < b.end && b.start < a.end) || a.added.some((line) => /\w/.test(line) && b.added.includes(line));
}

export function printedDiff(from: Texts, to: Texts) {
  return changedFiles(from, to).flatMap((file) =>
    structuredPatch("", "", from.get(file) ?? "", to.get(file) ?? "", "", "", { context: 0 }).hunks.flatMap((hunk) => [
      `@@ ${file}:${hunk.newStart}`,
      ...hunk.lines,
    ]),
  );
}

/** Nothing where there are no lines. */
export function titled(title: string, lines: string[]) {
  return lines.length > 0 ? [`${title}:`, ...lines.slice(0, MOST_LINES_SHOWN)] : [];
}

/** The calls that turn an error into a panic or a default. */
export function dodgesIn(files: Texts) {
  const sources = [...files].filter(([file]) => file.endsWith(".rs"));
  return sources.flatMap(([, text]) => wordsOf(text)).filter((word) => DODGE.test(word)).length;
}
