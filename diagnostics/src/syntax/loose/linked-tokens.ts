import type { Span } from "../../compiler/problem";
import { tokensOf, type Token, type TokenKind } from "../tokens";

/** A token that knows its neighbours. It reads what the grammar cannot: macros, and examples in comments. */
export interface Linked extends Span {
  kind: TokenKind;
  text: string;
  previous?: Linked;
  next?: Linked;
  /** The other bracket of a pair. */
  partner?: Linked;
  /** The opening bracket around it. */
  opener?: Linked;
}

/** The tokens from one to another. */
export interface Stretch extends Span {
  first: Linked;
  last: Linked;
}

/** Without comments. @param offset where the text stands in its file */
export function linkTokens(file: string, text: string, offset = 0): Linked[] {
  const linked: Linked[] = [];
  const open: Linked[] = [];
  for (const raw of tokensOf(text)) {
    if (raw.kind === "comment") continue;
    for (const { kind, text: word, start } of linked.at(-1)?.text === "." ? tupleFields(raw) : [raw]) {
      const previous = linked.at(-1);
      const partner = isCloser(word) ? open.pop() : undefined;
      const [from, opener] = [start + offset, open.at(-1)];
      const token: Linked = { file, start: from, end: from + word.length, kind, text: word, previous, partner, opener };
      if (previous) previous.next = token;
      if (partner) partner.partner = token;
      if (isOpener(word)) open.push(token);
      linked.push(token);
    }
  }
  return linked;
}

/** In `pair.0.1`, what looks like a fraction is two fields. */
function tupleFields(token: Token): Token[] {
  if (token.kind !== "number") return [token];
  return Array.from(token.text.matchAll(/\w+|\./g), ({ 0: text, index }) => {
    return { kind: text === "." ? "mark" : "number", text, start: token.start + index };
  });
}

export function isOpener(text: string | undefined): boolean {
  return text === "(" || text === "[" || text === "{";
}

export function isCloser(text: string | undefined): boolean {
  return text === ")" || text === "]" || text === "}";
}

export function stretch(first: Linked, last: Linked = first): Stretch {
  return { file: first.file, start: first.start, end: last.end, first, last };
}

export function tokensIn({ first, last }: Stretch): Linked[] {
  const tokens: Linked[] = [];
  for (let token: Linked | undefined = first; token && token.start <= last.start; token = token.next)
    tokens.push(token);
  return tokens;
}

/** Equal for code that differs only in its layout. */
export function wordingOf(code: Stretch): string {
  return tokensIn(code)
    .filter(({ text, next }) => text !== "," || !isCloser(next?.text))
    .map(({ text }) => text)
    .join(" ");
}

/** The token itself, or the end of the brackets that it opens. */
export function endOfGroup(token: Linked): Linked {
  return (isOpener(token.text) && token.partner) || token;
}

export function startOfGroup(token: Linked): Linked {
  return (isCloser(token.text) && token.partner) || token;
}

/** The opening brackets around a token, innermost first. */
export function openersOf(token: Linked): Linked[] {
  const openers: Linked[] = [];
  for (let opener = token.opener; opener; opener = opener.opener) openers.push(opener);
  return openers;
}

/** The other end of a `<` or a `>` that encloses generics. */
export function otherAngle(angle: Linked): Linked | undefined {
  const isForwards = angle.text === "<";
  let depth = 0;
  for (let token: Linked | undefined = angle; token && token.opener === angle.opener && token.text !== ";";) {
    if (token.text === "<") depth++;
    if (token.text === ">" || token.text === ">=") depth--;
    if (depth === 0) return token;
    token = isForwards ? endOfGroup(token).next : startOfGroup(token).previous;
  }
  return undefined;
}
