import type { Problem, Span } from "./problem";

export function samePlace(a: Span, b: Span): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end;
}

export function within(inner: Span, outer: Span): boolean {
  return inner.file === outer.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function inSourceOrder<T extends { place: Span }>(clues: readonly T[]): T[] {
  return clues.toSorted((a, b) => a.place.start - b.place.start);
}

/** The problem with each of its places moved. A place that `move` gives nothing for is left out. */
export function withPlacesMoved(problem: Problem, move: (place: Span) => Span | undefined): Problem {
  const moved = <T extends Span>(places: readonly T[]): T[] =>
    places.flatMap((place) => {
      const span = move(place);
      return span ? [{ ...place, file: span.file, start: span.start, end: span.end }] : [];
    });
  const [span = null] = moved(problem.span ? [problem.span] : []);
  return {
    ...problem,
    file: span?.file ?? problem.file,
    span,
    labels: moved(problem.labels),
    notes: problem.notes.map((note) => ({ ...note, labels: moved(note.labels) })),
    suggestions: problem.suggestions.map((suggestion) => ({ ...suggestion, edits: moved(suggestion.edits) })),
  };
}
