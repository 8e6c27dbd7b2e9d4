import stringWidth from "string-width";
import { withoutControls } from "./plain-text";

const TAB = "    ";

/** One line of text as a terminal will show it. */
export function oneLine(text: string): string {
  return withoutControls(text.replace(/[\r\n]+/g, " ")).replaceAll("\t", TAB);
}

export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

export function padded(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

/** Breaks a sentence between words, and never inside its backticks. */
export function wrapped(sentence: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of oneLine(sentence).match(/(?:`[^`]*`|\S){1,1000}/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + 1 + widthOf(word) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A source line that fits the width, with the columns of its marked stretch. */
export interface FittedLine {
  text: string;
  column: number;
  length: number;
}

/** Where the line is too long, what is furthest from the mark gives way to `…`. */
export function fittedLine(line: string, start: number, end: number, width: number): FittedLine {
  const reach = width * 8;
  let before = oneLine(line.slice(Math.max(0, start - reach), start));
  const marked = oneLine(line.slice(start, Math.min(end, start + reach)));
  const after = oneLine(line.slice(end, end + reach));
  const room = Math.max(Math.floor(width / 3), width - widthOf(marked + after));
  const markIsCutOff = widthOf(before) + Math.min(widthOf(marked), width / 2) >= width;
  if (markIsCutOff)
    before = `…${fitting(graphemes(before).reverse(), room - 1)
      .reverse()
      .join("")}`;
  const whole = (before + marked + after).trimEnd();
  const text = widthOf(whole) > width ? `${fitting(graphemes(whole), width - 1).join("")}…` : whole;
  const column = widthOf(before);
  return { text, column, length: Math.max(1, Math.min(widthOf(marked), widthOf(text) - column)) };
}

function graphemes(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

function fitting(characters: readonly string[], width: number): string[] {
  let used = 0;
  return characters.filter((character) => (used += widthOf(character)) <= width);
}
