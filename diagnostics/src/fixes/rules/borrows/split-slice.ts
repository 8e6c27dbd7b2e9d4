import type { Edit } from "../../../compiler/problem";
import { bindingOf, declarationOf, freshName } from "../../../syntax/bindings";
import { hasSuffix, replace, replaceRange } from "../../../syntax/edit-builders";
import { field, partsOf, same, type MaybeNode } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";
import { indexedPair } from "./indexed-pair";

/** Two parts of one slice are borrowed, at least one mutably, and the code shows which comes first. */
export const splitSlice = conflictRule("split-slice", (conflict, { trees }) => {
  const pair = indexedPair(trees, conflict);
  if (!pair) return [];
  const [low, high] = comesBefore(pair.second.index, pair.first.index)
    ? [pair.second, pair.first]
    : [pair.first, pair.second];
  if (!comesBefore(low.index, high.index)) return [];
  const [middle = "", end] = high.index.text.split("..");
  const call = `${pair.slice.text}.split_at_mut(${middle})`;
  const [left, right] = [freshName("left", low.node), freshName("right", low.node)];
  const effect = {
    title: `Split ${quoted(pair.slice.text)} with \`split_at_mut\``,
    cost: "does the same",
    price: "free",
    restates: true,
  } as const;
  const [isAllLeft, isAllRight] = [low.index.text.replace(/^0/, "") === `..${middle}`, end === ""];
  const together =
    isAllLeft && isAllRight && low === pair.first ? boundTogether(low.node.parent, high.node.parent, call) : [];
  if (together.length > 0) return [{ ...effect, confidence: "likely", edits: together }];
  const rest =
    end === undefined ? "[0]" : `[..${end.replace(/^=?/, "$&(")}) - (${middle})]`.replace(/\((\w+)\)/g, "$1");
  const edits = [
    insertStatementAbove(pair.statement, `let (${left}, ${right}) = ${call};`),
    isAllLeft ? whole(low.node, left) : replace(low.node, `${left}[${low.index.text}]`),
    isAllRight ? whole(high.node, right) : replace(high.node, right + rest),
  ];
  return [{ ...effect, confidence: "likely", edits }];
});

function whole(part: SyntaxNode, name: string): Edit {
  return part.parent?.type === "reference_expression"
    ? replace(part.parent, name)
    : replace(part, hasSuffix(part) ? name : `*${name}`);
}

/** Whether all of one index or range is below the start of another. */
function comesBefore(low: SyntaxNode, high: SyntaxNode): boolean {
  const [start = "", end] = low.text.split("..");
  const [last, limit] = [offsetOf(end?.replace(/^=/, "") ?? start), offsetOf(high.text.split("..")[0] ?? "")];
  if (!last || !limit) return false;
  const gap = end === undefined || end.startsWith("=") ? 1 : 0;
  if (last.base === limit.base) return last.by + gap <= limit.by;
  // `for j in i + 1..n`, or `for j in 0..i`.
  const [from, to] = [rangeOf(high)?.[0], rangeOf(low)?.[1]].map((text) => offsetOf(text ?? ""));
  return (
    (from?.base === last.base && last.by + gap <= from.by + limit.by) ||
    (to?.base === limit.base && to.by + last.by <= limit.by)
  );
}

/** `i` and -1 for `i - 1`. */
function offsetOf(text: string): { base: string; by: number } | null {
  const [, base = "", by = "0"] = /^(.*?)([+-]?\b\d+)?$/.exec(text.replace(/[\s()]/g, "")) ?? [];
  const isSum = /^[+-]/.test(by) || base === "" || by === "0";
  return text.trim() && isSum ? { base, by: Number(by) } : null;
}

function rangeOf(index: SyntaxNode): string[] | undefined {
  const loop = declarationOf(bindingOf(index));
  return loop?.type === "for_expression" && field(loop, "value")?.type === "range_expression"
    ? field(loop, "value")?.text.split("..")
    : undefined;
}

/** Two borrows that make up a pair, or two `let`s in a row, become one expression that gives the pair. */
function boundTogether(first: MaybeNode, second: MaybeNode, pair: string): Edit[] {
  const [owner, next] = [first?.parent, second?.parent];
  if (owner?.type === "tuple_expression" && same(owner, next) && partsOf(owner).length === 2)
    return [replace(owner, pair)];
  if (owner?.type !== "let_declaration" || !next || !same(owner.nextNamedSibling, next)) return [];
  const names = [owner, next].map((declaration) => field(declaration, "pattern")?.text).join(", ");
  return [replaceRange(owner, owner.startIndex, next.endIndex, `let (${names}) = ${pair};`)];
}
