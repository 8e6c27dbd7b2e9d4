import { LineIndex } from "../compiler/positions";
import type { Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { baseNameOf } from "../project/changes/paths";

const MOST_NAMED = 4;

/** "date.rs:23". */
export function placeName(sources: Sources, { file, start }: Span): string {
  return `${baseNameOf(file)}:${new LineIndex(sources.read(file) ?? "").positionAt(start).line + 1}`;
}

/** "date.rs:23, main.rs:4 and 7 more". Undefined for one place, which is the one that the reader is at. */
export function placeNames(sources: Sources, places: readonly Span[]): string | undefined {
  if (places.length < 2) return undefined;
  const names = new Set(places.slice(0, MOST_NAMED).map((place) => placeName(sources, place)));
  return [...names].join(", ") + (places.length > MOST_NAMED ? ` and ${places.length - MOST_NAMED} more` : "");
}
