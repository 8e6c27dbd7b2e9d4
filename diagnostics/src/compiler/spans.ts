import type { Span } from "./problem";

export function samePlace(a: Span, b: Span): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end;
}

export function within(inner: Span, outer: Span): boolean {
  return inner.file === outer.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function inSourceOrder<T extends { place: Span }>(clues: readonly T[]): T[] {
  return clues.toSorted((a, b) => a.place.start - b.place.start);
}
