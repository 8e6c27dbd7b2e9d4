import { tokensOf, type Token } from "../../../syntax/tokens";

/** A token, or an opening bracket with all that it holds. */
export interface TokenTree extends Token {
  inner?: TokenTree[];
}

/** Without comments. Unlike a grammar, it reads what stands in a macro's call as well as what does not. */
export function tokenTreesOf(text: string): TokenTree[] {
  const top: TokenTree[] = [];
  const open = [top];
  for (const token of tokensOf(text) as TokenTree[]) {
    if (token.kind === "comment") continue;
    const isMark = token.kind === "mark";
    if (isMark && ")]}".includes(token.text)) {
      if (open.length > 1) open.pop();
      continue;
    }
    open.at(-1)?.push(token);
    if (isMark && "([{".includes(token.text)) open.push((token.inner = []));
  }
  return top;
}

/** The stretches between commas, without empty ones. */
export function splitAtCommas(trees: readonly TokenTree[] | undefined): TokenTree[][] {
  const parts: TokenTree[][] = [[]];
  for (const tree of trees ?? []) {
    if (tree.text === ",") parts.push([]);
    else parts.at(-1)?.push(tree);
  }
  return parts.filter((part) => part.length > 0);
}

/** Every tree at any depth, each before those in it. */
export function flattened(trees: readonly TokenTree[]): TokenTree[] {
  const all: TokenTree[] = [];
  const waiting = trees.toReversed();
  for (let tree = waiting.pop(); tree; tree = waiting.pop()) {
    all.push(tree);
    for (const inner of tree.inner?.toReversed() ?? []) waiting.push(inner);
  }
  return all;
}

export function stringValue(token: Token | undefined): string | undefined {
  if (token?.kind !== "string") return undefined;
  return token.text.replace(/^r?#*"|"#*$/g, "").replace(/\\\n\s*/g, "");
}
