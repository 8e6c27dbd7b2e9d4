export type TokenKind = "comment" | "string" | "char" | "number" | "lifetime" | "word" | "mark";

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
}

const QUOTED = String.raw`"(?:[^"\\]|\\[^]?)*"?`;
const CHARACTER = String.raw`'(?:[^'\\\n]|\\[^\n][^'\n]{0,9})'`;
const SHAPES: readonly (readonly [TokenKind, string])[] = [
  ["comment", String.raw`//[^\n]*|/\*`],
  ["string", String.raw`[bc]?r(#{0,255})"[^]*?(?:"\3|$)|[bc]?${QUOTED}`],
  ["char", `b?${CHARACTER}`],
  ["lifetime", String.raw`'\p{ID_Continue}+`],
  ["number", String.raw`\d\w*(?:\.\d\w*)?`],
  ["word", String.raw`(?:r#)?\p{ID_Continue}+`],
  ["mark", String.raw`::|->|=>|[=!<>]=|\.\.[.=]?|\S`],
];
const TOKEN = SHAPES.map(([, shape]) => `(${shape})`).join("|");
/** The kind for each group of `TOKEN`, where the hashes of a raw string are the third. Named groups are much slower. */
const KINDS = [null, ...SHAPES.flatMap(([kind]) => (kind === "string" ? [kind, null] : [kind]))];

/** Rust's tokens, near enough to compare two texts. It takes any text, so it also reads half a statement. */
export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN, "gu");
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const kind = KINDS[match.indexOf(match[0], 1)] ?? "mark";
    if (match[0] === "/*") pattern.lastIndex = endOfBlockComment(text, pattern.lastIndex);
    tokens.push({ kind, text: text.slice(match.index, pattern.lastIndex), start: match.index });
  }
  return tokens;
}

const SKIPPED = String.raw`//[^\n]*|/\*|(?<!\p{ID_Continue})[bc]?r(#{0,255})"[^]*?(?:"\1|$)|${QUOTED}|${CHARACTER}`;

/** The offsets of these one-character marks, outside comments and literals. Several times as fast as `tokensOf`. */
export function offsetsOfMarks(text: string, marks: string): number[] {
  const offsets: number[] = [];
  const pattern = new RegExp(`${SKIPPED}|[${marks.replace(/[\\\]^-]/g, "\\$&")}]`, "gu");
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === "/*") pattern.lastIndex = endOfBlockComment(text, pattern.lastIndex);
    else if (match[0].length === 1 && marks.includes(match[0])) offsets.push(match.index);
  }
  return offsets;
}

function endOfBlockComment(text: string, from: number): number {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const found = mark.exec(text);
    if (!found) return text.length;
    depth += found[0] === "/*" ? 1 : -1;
  }
  return mark.lastIndex;
}

/** The members of `items` that are left once each of `others` has cancelled one with the same key. */
export function surplus<T>(items: readonly T[], others: readonly T[], keyOf: (item: T) => string): T[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const left = counts.get(key) ?? 0;
    counts.set(key, left - 1);
    return left <= 0;
  });
}
