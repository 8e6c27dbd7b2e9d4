// Rust as a chain of tokens. Unlike a syntax tree, this reads the same inside macros as outside them.
import type { Edit, Span } from "../../../diagnostics/src/compiler/problem";

export interface Token extends Span {
  text: string;
  previous?: Token;
  next?: Token;
  /** The other bracket of the pair. */
  partner?: Token;
  /** The opening bracket around it. */
  parent?: Token;
}

/** One of the comma-separated parts between two brackets. */
export interface Part extends Span {
  tokens: Token[];
  text: string;
}

const COMMENT = String.raw`\/\/.*|\/\*[\s\S]*?\*\/`;
const STRING = String.raw`[bc]?r(#*)"[\s\S]*?"\1|[bc]?"(?:\\[\s\S]|[^"\\])*"|b?'(?:\\.[^']*|[^'\\])'`;
const TOKEN = new RegExp(String.raw`${COMMENT}|${STRING}|'?\w+|::|->|=>|\.\.=?|\S`, "gu");

function matchesIn(text: string) {
  return [...text.matchAll(TOKEN)].filter(([word]) => !/^\/[/*]/.test(word));
}

/** Without comments. */
export function wordsOf(text: string) {
  return matchesIn(text).map(([word]) => word);
}

export function tokensOf(file: string, source: string) {
  const tokens: Token[] = [];
  const open: Token[] = [];
  for (const { 0: text, index: start } of matchesIn(source)) {
    const token: Token = { file, text, start, end: start + text.length, previous: tokens.at(-1) };
    if (token.previous) token.previous.next = token;
    if (/^[)\]}]$/.test(text)) token.partner = open.pop();
    if (token.partner) token.partner.partner = token;
    token.parent = open.at(-1);
    if (/^[([{]$/.test(text)) open.push(token);
    tokens.push(token);
  }
  return tokens;
}

export function partsIn(open: Token, source: string): Part[] {
  const groups: Token[][] = [[]];
  let angles = 0;
  let inClosureHead = false;
  for (let token = open.next!; token !== open.partner; token = token.next!) {
    const group = groups.at(-1)!;
    if (token.parent === open) {
      if (token.text === "<" && (angles > 0 || token.previous?.text === "::")) angles++;
      if (token.text === ">" && angles > 0) angles--;
      if (token.text === "|") inClosureHead = !inClosureHead && /^(move)?$/.test(group.at(-1)?.text ?? "");
    }
    if (token.text === "," && token.parent === open && angles === 0 && !inClosureHead) groups.push([]);
    else group.push(token);
  }
  return groups
    .filter((tokens) => tokens.length > 0)
    .map((tokens) => {
      const [start, end] = [tokens[0]!.start, tokens.at(-1)!.end];
      return { file: open.file, start, end, tokens, text: source.slice(start, end) };
    });
}

export function replace({ file, start, end }: Span, text: string): Edit {
  return { file, start, end, text };
}

export function insertBefore({ file, start }: Span, text: string): Edit {
  return { file, start, end: start, text };
}

export function insertAfter({ file, end }: Span, text: string): Edit {
  return { file, start: end, end, text };
}
