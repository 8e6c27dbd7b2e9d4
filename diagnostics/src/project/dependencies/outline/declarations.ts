import { Attributes } from "./attributes";
import type { TokenTree } from "./token-trees";

/** One item, field or variant, cut from those around it. */
export interface Declaration {
  attributes: Attributes;
  isPublic: boolean;
  /** `fn`, `struct`, `impl`, `macro_rules`; `!` for the call of a macro; empty for a field or a variant. */
  keyword: string;
  /** The word after the keyword, the macro that is called, or the field's name. */
  name: TokenTree;
  /** What follows the keyword, up to the body or the semicolon. */
  head: TokenTree[];
  body?: TokenTree[];
}

const KEYWORDS = new Set("mod use fn struct enum union trait impl type const static crate macro_rules".split(" "));
const QUALIFIERS = new Set("unsafe async default extern safe auto".split(" "));
const ENDED_BY_SEMICOLON = new Set("use type const static crate".split(" "));
const PREDICATES = /^(feature|all|any|not)$/;

/**
 * Skips what it does not know, so it also finds the items among a macro's arguments.
 * @param outer gets the inner attributes. A macro's arguments may state a bare condition so: `#![feature = "fs"]`.
 */
export function declarationsIn(trees: readonly TokenTree[], outer = new Attributes()): Declaration[] {
  const found: Declaration[] = [];
  let [attributes, isPublic] = [new Attributes(), false];
  for (let at = 0; at < trees.length; at++) {
    const [tree, next] = [trees[at] as TokenTree, trees[at + 1]];
    if (tree.text === "#" && next?.text === "!") {
      const body = trees[(at += 2)]?.inner ?? [];
      if (PREDICATES.test(body[0]?.text ?? "") && (body[0]?.text !== "feature" || body[1]?.text === "="))
        outer.require(body);
      else outer.add(body);
    } else if (tree.text === "#" && next?.inner) attributes.add(trees[++at]?.inner ?? []);
    else if (tree.text === "pub") isPublic = next?.text !== "(";
    else if (tree.kind === "word" && !isQualifier(tree, next) && next?.text !== "::") {
      const { end, ...declaration } = declarationAt(trees, at);
      found.push({ attributes, isPublic, ...declaration });
      [attributes, isPublic, at] = [new Attributes(), false, end];
    }
  }
  return found;
}

function isQualifier({ text }: TokenTree, next: TokenTree | undefined): boolean {
  if (text === "const") return next?.text === "fn" || QUALIFIERS.has(next?.text ?? "");
  return QUALIFIERS.has(text) && next?.text !== ":";
}

function declarationAt(
  trees: readonly TokenTree[],
  at: number,
): Omit<Declaration, "attributes" | "isPublic"> & { end: number } {
  const [first, next] = [trees[at] as TokenTree, trees[at + 1]];
  if (first.text === "macro_rules")
    return { keyword: first.text, name: trees[at + 2] ?? first, head: [], body: trees[at + 3]?.inner, end: at + 3 };
  if (next?.text === "!") return { keyword: "!", name: first, head: [], body: trees[at + 2]?.inner, end: at + 2 };
  if (!KEYWORDS.has(first.text) || next?.text === ":") return { keyword: "", name: first, head: [], end: at };
  const isEnd = ({ text }: TokenTree): boolean => text === ";" || (text === "{" && !ENDED_BY_SEMICOLON.has(first.text));
  let end = at + 1;
  while (end < trees.length && !isEnd(trees[end] as TokenTree)) end++;
  const head = trees.slice(at + 1, end);
  const name = head.find(({ kind, text }) => kind === "word" && text !== "mut" && text !== "ref") ?? first;
  return { keyword: first.text, name, head, body: trees[end]?.inner, end };
}
