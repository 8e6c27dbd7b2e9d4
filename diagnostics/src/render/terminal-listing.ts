import { LineIndex } from "../compiler/positions";
import type { Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { fittedLine, oneLine, wrapped } from "./terminal-layout";
import { paintSentence, type Paint, type Tone } from "./terminal-style";

/** What every part of a problem's text is drawn with. */
export interface Canvas {
  paint: Paint;
  width: number;
  sources: Sources;
  displayName: (file: string) => string;
  /** The problem's own file, which the heading has named. */
  file: string;
}

export interface Annotation {
  place: Span;
  /** A step's number, or nothing. */
  number?: string;
  text: string;
  tone: Tone;
  rejected: boolean;
}

/** Draws what stands left of the line numbers: `reached` annotations are above the row, or one is on it. */
export interface Gutter {
  width: number;
  row(reached: number, isOnRow: boolean): string;
}

const NO_GUTTER: Gutter = { width: 0, row: () => "" };
const LINES_SHOWN_BETWEEN = 1;
const NARROWEST_TEXT = 36;

/** The user's lines with each annotation under its own, in the order given: in a loop, lines come twice. */
export function listing(canvas: Canvas, annotations: readonly Annotation[], gutter = NO_GUTTER): string[] {
  const { paint } = canvas;
  const marks = locate(canvas, annotations);
  const digits = Math.max(...marks.map(({ line }) => String(line + 1).length));
  const width = Math.max(NARROWEST_TEXT, canvas.width - gutter.width - digits - 3);
  const shown = marks.flatMap((mark, at) => [
    mark.source,
    ...linesBetween(marks[at - 1], mark).map(({ source }) => source),
  ]);
  const indent = commonIndent(shown);
  const rows: string[] = [];
  let lastCode = "";

  marks.forEach((mark, at) => {
    const previous = marks[at - 1];
    const row = (number: string, content: string, reached = at, isOnRow = false): void => {
      rows.push(`${gutter.row(reached, isOnRow)}${paint("dim", `${number.padStart(digits)} │`)} ${content}`.trimEnd());
    };
    const { place, number = "", text, tone, rejected } = mark.annotation;
    if (place.file !== (previous?.annotation.place.file ?? canvas.file))
      row("", paint("dim", `in ${oneLine(canvas.displayName(place.file))}`));
    else if (previous && mark.line < previous.line) row("↑", "");
    else if (previous && mark.line - previous.line > LINES_SHOWN_BETWEEN + 1) row("⋮", "");
    for (const { line, source } of linesBetween(previous, mark)) {
      row(String(line + 1), paint("dim", fittedLine(source.slice(indent), 0, 0, width).text));
    }

    const cut = Math.min(indent, mark.start);
    const fitted = fittedLine(mark.source.slice(cut), mark.start - cut, mark.end - cut, width);
    const code = `${place.file}:${mark.line}:${fitted.text}`;
    if (code !== lastCode) row(String(mark.line + 1), paint("plain", fitted.text));
    lastCode = code;

    const underline = " ".repeat(fitted.column) + paint(tone, (rejected ? "^" : "─").repeat(fitted.length));
    const beside = fitted.column + fitted.length + 1;
    const fitsBeside = width - beside >= Math.min(NARROWEST_TEXT, number.length + text.length + 1);
    const column = fitsBeside ? beside : Math.max(0, Math.min(fitted.column, width - NARROWEST_TEXT - 12));
    const hang = number ? number.length + 1 : 0;
    const [first = "", ...rest] = wrapped(text, width - column - hang).map((line) =>
      paintSentence(paint, line, rejected ? "red" : "plain"),
    );
    const opening = `${number && `${paint(tone, number)} `}${first}`;
    if (!fitsBeside) row("", underline);
    row("", fitsBeside ? `${underline} ${opening}` : " ".repeat(column) + opening, at, true);
    for (const line of rest) row("", " ".repeat(column + hang) + line, at + 1);
  });
  return rows;
}

/** An annotation on the first line of its span. */
interface Mark {
  annotation: Annotation;
  index: LineIndex;
  line: number;
  source: string;
  start: number;
  end: number;
}

function locate({ sources }: Canvas, annotations: readonly Annotation[]): Mark[] {
  const files = new Set(annotations.map(({ place }) => place.file));
  const indexes = new Map([...files].map((file) => [file, new LineIndex(sources.read(file) ?? "")]));
  return annotations.map((annotation) => {
    const index = indexes.get(annotation.place.file) ?? new LineIndex("");
    const { start, end } = index.rangeOf(annotation.place);
    const source = index.lineText(start.line);
    const last = end.line === start.line ? end.character : source.trimEnd().length;
    return {
      annotation,
      index,
      line: start.line,
      source,
      start: start.character,
      end: Math.max(start.character, last),
    };
  });
}

function linesBetween(previous: Mark | undefined, mark: Mark): { line: number; source: string }[] {
  const count = previous?.index === mark.index ? mark.line - previous.line - 1 : 0;
  if (count <= 0 || count > LINES_SHOWN_BETWEEN) return [];
  return Array.from({ length: count }, (_, at) => mark.line - count + at).map((line) => ({
    line,
    source: mark.index.lineText(line),
  }));
}

/** How many characters of indentation all the lines share. */
function commonIndent(lines: readonly string[]): number {
  const indents = lines.filter((line) => line.trim()).map((line) => /^[ \t]*/.exec(line)?.[0] ?? "");
  const [first = ""] = indents;
  let length = 0;
  while (length < first.length && indents.every((indent) => indent[length] === first[length])) length++;
  return length;
}
