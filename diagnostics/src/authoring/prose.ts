import type { Prose } from "../registry/fences";

export const COLUMNS = 80;
/** No address is longer, so the rest of a line need not be looked at. */
const LONGEST_LINE = 20_000;

/** Lines that can be filled again without changing what they mean. */
export interface Paragraph {
  /** The first line's number in the Markdown, from 0. */
  line: number;
  lines: string[];
}

/** Indentation, quotation marks and a list item's bullet. */
const LEAD = /^([ \t>]*)((?:[-*+]|\d{1,9}[.)])[ \t]+)?/;
/** Headings, tables, link definitions, rules and HTML take one line each, however long. */
const FIXED = /^(?:#{1,6}(?:\s|$)|\||\[[^\]]*\]:|[-=*_]{3,}\s*$|<\/?[a-z][a-z\d]*[\s>])/;
/** At the start of a line, such a word would open a list, a heading, a quotation or a fence. */
const OPENS_BLOCK = /^(?:[-*+=_]+$|#+$|\d+[.)]$|[>|]|```|~~~|\[[^\]]*\]:)/;
const LINK_TARGET = /\]\([^()\s]{1,2000}\)|\bhttps?:\/\/\S+/g;

export function paragraphsOf(prose: Prose): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let open: Paragraph | undefined;
  let inList = false;
  let quoteDepth = 0;
  prose.text.split("\n").forEach((text, index) => {
    const [lead = "", indent = "", bullet] = LEAD.exec(text) ?? [];
    const content = text.slice(lead.length);
    if (content && !open) inList = bullet !== undefined || (inList && indent !== "");
    const isCode = !open && !inList && /^(?: {4}|\t)/.test(indent);
    if (content === "" || isCode || FIXED.test(content)) {
      open = undefined;
      return;
    }
    const depth = indent.split(">").length;
    if (!open || bullet || depth !== quoteDepth) paragraphs.push((open = { line: prose.line + index, lines: [] }));
    quoteDepth = depth;
    inList ||= bullet !== undefined;
    open.lines.push(text);
    // A hard line break.
    if (text.endsWith("  ") || text.endsWith("\\")) open = undefined;
  });
  return paragraphs;
}

export function widthOf(text: string): number {
  return /[\ud800-\udbff]/.test(text) ? Array.from(text).length : text.length;
}

/** A link's address cannot be broken, so it does not count. */
export function isTooLong(line: string): boolean {
  if (line.length <= COLUMNS) return false;
  return widthOf(line.trimEnd().slice(0, LONGEST_LINE).replace(LINK_TARGET, "")) > COLUMNS;
}

/** The same words in lines of at most 80 columns, as far as the words allow. */
export function rewrap({ lines }: Paragraph): string {
  const [lead = "", indent = "", bullet = ""] = LEAD.exec(lines[0] ?? "") ?? [];
  if (lead.length >= COLUMNS) return lines.join("\n");
  const hanging = indent + " ".repeat(bullet.length);
  const words = lines.flatMap((line) => line.replace(LEAD, "").split(/[ \t]+/)).filter(Boolean);
  const rows: string[][] = [];
  let width = Infinity;
  for (const piece of unbreakable(words)) {
    width += 1 + widthOf(piece);
    if (width > COLUMNS) {
      rows.push([]);
      width = lead.length + widthOf(piece);
    }
    rows.at(-1)?.push(piece);
  }
  const hardBreak = lines.at(-1)?.endsWith("  ") ? "  " : "";
  return lead + rows.map((row) => row.join(" ")).join(`\n${hanging}`) + hardBreak;
}

/** Ties each word that must not start a line to the word before it. A backslash must not end one. */
function unbreakable(words: readonly string[]): string[] {
  const pieces: string[] = [];
  words.forEach((word, index) => {
    const isTied = index > 0 && (OPENS_BLOCK.test(word) || words[index - 1]?.endsWith("\\"));
    pieces.push(isTied ? `${pieces.pop()} ${word}` : word);
  });
  return pieces;
}
