import { LineIndex } from "../compiler/positions";
import type { Span } from "../compiler/problem";
import { oneLine, padded, widthOf } from "./terminal-layout";
import type { Canvas } from "./terminal-listing";

const MOST_PLACES = 12;

/** One row for each line that has a place. */
export function placeRows({ paint, width, sources, displayName }: Canvas, places: readonly Span[]): string[] {
  const indexes = new Map<string, LineIndex>();
  const lines = new Map<string, string>();
  for (const { file, start } of places) {
    const index = indexes.get(file) ?? new LineIndex(sources.read(file) ?? "");
    indexes.set(file, index);
    const { line } = index.positionAt(start);
    lines.set(`${oneLine(displayName(file))}:${line + 1}`, index.lineText(line));
  }
  const shown = [...lines].slice(0, MOST_PLACES);
  const column = Math.max(...shown.map(([name]) => widthOf(name))) + 2;
  const rows = shown.map(
    ([name, text]) => paint("dim", padded(name, column)) + cut(oneLine(text).trim(), width - column),
  );
  const more = lines.size - shown.length;
  return more > 0 ? [...rows, paint("dim", `and ${more} more ${more === 1 ? "line" : "lines"}`)] : rows;
}

function cut(text: string, width: number): string {
  const letters = [...text];
  return letters.length <= width ? text : `${letters.slice(0, Math.max(0, width - 1)).join("")}…`;
}
