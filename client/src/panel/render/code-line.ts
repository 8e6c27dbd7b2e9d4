import type { Token } from "./highlight";
import { markup, type Markup } from "./markup";

/** A stretch of one line, in UTF-16 units. */
export interface Mark {
  start: number;
  end: number;
  style: string;
}

/** One highlighted line from column `from`. Where marks overlap, the later one shows. */
export function renderTokens(tokens: readonly Token[], marks: readonly Mark[] = [], from = 0): Markup {
  const edges = [...new Set([from, ...marks.flatMap(({ start, end }) => [start, end])])]
    .filter((edge) => edge >= from)
    .sort((one, other) => one - other);
  return markup`${edges.map((start, index) => {
    const end = edges[index + 1] ?? Infinity;
    const pieces = piecesBetween(tokens, start, end);
    const mark = marks.findLast((one) => one.start <= start && end <= one.end);
    return mark && pieces.length > 0 ? markup`<mark class="${mark.style}">${pieces}</mark>` : pieces;
  })}`;
}

function piecesBetween(tokens: readonly Token[], start: number, end: number): Markup[] {
  let offset = 0;
  return tokens.flatMap(({ text, style }) => {
    const piece = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    if (piece === "") return [];
    return style === "plain" ? markup`${piece}` : markup`<span class="t-${style}">${piece}</span>`;
  });
}

/** The indentation that all of the lines share, which a narrow panel has no room for. */
export function sharedIndent(lines: readonly string[]): number {
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  return indents.reduce((least, indent) => Math.min(least, indent), indents[0] ?? 0);
}

/** The indentation is kept apart, so that a line which wraps goes on under its own start. */
export function renderCodeLine(tokens: readonly Token[], marks: readonly Mark[] = [], from = 0): Markup {
  const text = tokens.map((token) => token.text).join("");
  const start = Math.max(from, text.search(/\S/));
  return markup`<span class="code"><span class="indent">${text.slice(from, start)}</span><span class="text">${renderTokens(tokens, marks, start)}</span></span>`;
}
