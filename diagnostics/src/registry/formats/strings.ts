import type { Body } from "./registry-file";

/** A string that was read and the offset after it, or one that was left open and the place to go on from. */
export type StringResult = { body: Body; end: number } | { missing: string; end: number };

/** A line that can only be the start of the next entry, or of the next macro. */
const NEXT_ENTRY = /\n[ \t]*(?:[A-Z]{1,8}\d{4}[ \t]*:[ \t]*(?:r(#*))?"|register_(?:long_)?diagnostics!)/g;
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,6})\}|x([0-7][\da-fA-F])|\n\s*|([nrt0\\'"]))/y;
const ESCAPED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };

/** Reads the string literals of one text from front to back, in linear time however many are left open. */
export class StringReader {
  private readonly nextClosing = new Map<string, number>();

  constructor(private readonly text: string) {}

  read(at: number): StringResult | undefined {
    const opening = /(?:r(#{0,255}))?"/y;
    opening.lastIndex = at;
    const match = opening.exec(this.text);
    if (!match) return undefined;
    const start = opening.lastIndex;
    const hashes = match[1];
    const closing = `"${hashes ?? ""}`;
    const end = hashes === undefined ? this.closingQuote(start) : this.find(closing, start);
    const resume = this.overrun(start, end, closing);
    if (resume !== undefined) return { missing: closing, end: resume };
    const body = { markdown: this.text.slice(start, end), start, end };
    return { body: hashes === undefined ? unescaped(body) : body, end: end + closing.length };
  }

  /** The start of the entry that a string has run into, if it has. */
  private overrun(start: number, end: number, closing: string): number | undefined {
    const isOpen = end === this.text.length;
    for (const next of this.text.slice(start, end + 1).matchAll(NEXT_ENTRY)) {
      // A closed string may quote an entry whose own delimiters are shorter.
      const isQuoted = !next[0].endsWith('"') || (next[1] ?? "").length < closing.length - 1;
      if (isOpen || !isQuoted) return start + next.index;
    }
    return isOpen ? end : undefined;
  }

  private find(closing: string, from: number): number {
    const known = this.nextClosing.get(closing) ?? -1;
    const found = known >= from ? known : this.text.indexOf(closing, from);
    const at = found < 0 ? this.text.length : found;
    this.nextClosing.set(closing, at);
    return at;
  }

  private closingQuote(from: number): number {
    let at = from;
    while (at < this.text.length && this.text[at] !== '"') at += this.text[at] === "\\" ? 2 : 1;
    return Math.min(at, this.text.length);
  }
}

function unescaped(body: Body): Body {
  const written = body.markdown;
  if (!written.includes("\\")) return body;
  const escape = new RegExp(ESCAPE);
  const offsets: number[] = [];
  let markdown = "";
  for (let at = 0; at < written.length;) {
    escape.lastIndex = at;
    const match = written[at] === "\\" ? escape.exec(written) : null;
    const value = match ? valueOf(match) : written.charAt(at);
    markdown += value;
    offsets.push(...Array<number>(value.length).fill(body.start + at));
    at += match?.[0].length ?? 1;
  }
  return { ...body, markdown, offsets };
}

function valueOf([, unicode, ascii, letter = ""]: RegExpExecArray): string {
  const number = unicode ?? ascii;
  return number ? String.fromCodePoint(Math.min(parseInt(number, 16), 0x10ffff)) : (ESCAPED[letter] ?? letter);
}
