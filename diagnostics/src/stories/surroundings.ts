import type { Span } from "../compiler/problem";
import { tokensOf, type Token } from "../syntax/tokens";

/** An open bracket, with the tokens of its statement that lead up to it. */
export interface Bracket {
  open: Token;
  head: Token[];
}

const FURTHEST_BACK = 12_000;
const FURTHEST_ON = 400;
const FUNCTION_START = /^\s*(?:pub(?:\([\w: ]+\))? +)?(?:(?:const|async|unsafe|extern +"\w+") +){0,3}fn /;
const ITEM_START = /^(?:pub|impl|trait|mod|const|static|struct|enum|macro_rules)\b/;

/**
 * The tokens around a span, from the start of its function. Stories read these and not a syntax tree:
 * the first hover has no parser yet, and a tree does not see into the arguments of a macro.
 */
export class Surroundings {
  /** The span's own tokens. For a span inside a format string, that string. */
  readonly own: Token[];
  readonly after: Token[];
  /** The brackets that are open at the span, innermost first. */
  readonly brackets: Bracket[] = [];
  /** The tokens before the span in its statement or innermost bracket. Closed brackets are left empty. */
  readonly lead: Token[] = [];

  constructor(text: string, span: Span) {
    const from = windowStart(text, span.start);
    const to = Math.min(span.end, span.start + FURTHEST_BACK) + FURTHEST_ON;
    const tokens = tokensOf(text.slice(from, to))
      .filter(({ kind }) => kind !== "comment")
      .map((token) => ({ ...token, start: token.start + from }));
    const isBefore = (token: Token): boolean => token.start + token.text.length <= span.start;
    this.own = tokens.filter((token) => !isBefore(token) && token.start < span.end);
    this.after = tokens.filter((token) => token.start >= span.end);
    for (const token of tokens.filter(isBefore)) {
      if (/^[([{]$/.test(token.text)) {
        this.brackets.push({ open: token, head: this.lead });
        this.lead = [];
      } else if (/^[)\]}]$/.test(token.text)) {
        const closed = this.brackets.pop();
        this.lead = closed && token.text !== "}" ? closed.head : [];
        if (closed && token.text !== "}") this.lead.push(closed.open, token);
      } else if (token.text === ";" || token.text === "=>") this.lead = [];
      else this.lead.push(token);
    }
    this.brackets.reverse();
  }

  /** The tokens before the span in its statement, through any round or square brackets that it is in. */
  get statement(): Token[] {
    const block = this.brackets.findIndex(({ open }) => open.text === "{");
    const inside = this.brackets.slice(0, block < 0 ? undefined : block).reverse();
    return [...inside.flatMap(({ head, open }) => [...head, open]), ...this.lead];
  }
}

/** Tokens joined by spaces, for matching with a pattern. Literals are blanked, so that they match nothing. */
export function spelled(tokens: readonly Token[]): string {
  return tokens.map(({ kind, text }) => (kind === "string" || kind === "char" ? '""' : text)).join(" ");
}

function windowStart(text: string, offset: number): number {
  const limit = Math.max(0, offset - FURTHEST_BACK);
  const lines = text.slice(limit, offset).split("\n");
  let start = offset + 1;
  let shallowest = Infinity;
  for (const line of lines.reverse()) {
    start -= line.length + 1;
    const indent = line.length - line.trimStart().length;
    if (ITEM_START.test(line) || (indent < shallowest && FUNCTION_START.test(line))) return start;
    if (/^\s*[^\s){w]|^\s*w(?!here\b)/.test(line) || shallowest === Infinity) shallowest = Math.min(shallowest, indent);
  }
  return limit;
}
