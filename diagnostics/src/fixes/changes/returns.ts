import type { ChangeOf } from "../../project/changes/change";
import { spanOf } from "../../syntax/code-trees";
import { appendMembers } from "../../syntax/members";
import { stretch, type Linked } from "../../syntax/loose/linked-tokens";
import { listAfter } from "../../syntax/loose/lists";
import { functionAt, leadUpTo } from "../../syntax/loose/surroundings";
import { macroNameOf } from "../../syntax/macro-calls";
import { closest, descendants, field, partsOf, returnedExpressions, same } from "../../syntax/navigation";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import { asRewrites, between, only, rewrite, type Mending, type Rewrite, type Scene } from "./mending";
import { retyped } from "./signatures";

/** A definition that has to give what the changed one gives. It is the changed one itself, if its body is behind. */
export function mendResultOfDefinition(name: Linked, change: ChangeOf<"result">, scene: Scene): Mending[] {
  const { was, now, from, to } = change;
  const [definition, close] = [functionAt(name), listAfter(name, "(", true)?.close];
  if (!definition || !close) return [];
  const { result, isAsync } = definition;
  const rewrites: Rewrite[] = [];
  const modifier = leadUpTo(name).find(({ text }) => text === "async");
  if (now.isAsync && !isAsync) rewrites.push(withAsync(name));
  if (!now.isAsync && modifier?.next) rewrites.push(rewrite(between(name, modifier.start, modifier.next.start)));

  const isOwn = name.file === now.nameAt.file && name.start === now.nameAt.start;
  const isBehind = scene.comparison.isUntouched(close, close.next, result?.first);
  if (from !== to && !isOwn && isBehind)
    rewrites.push(
      result ? rewrite(result, ...retyped(result, was.type, now.type || "()")) : rewrite(close, `) -> ${now.type}`),
    );
  const node = closest(scene.trees.nodeAt(name), "function_item", "token_tree");
  if (from === "none" && to !== "none" && (isOwn || isBehind) && node?.type === "function_item")
    rewrites.push(...wrappedReturns(node, to === "Option" ? "Some" : "Ok", was.type === "", scene));
  return rewrites.length > 0 ? [{ aspect: "result", at: stretch(name, close), options: only(...rewrites) }] : [];
}

export function withAsync(name: Linked): Rewrite {
  const keyword = leadUpTo(name).find(({ text }) => /^(unsafe|extern|fn)$/.test(text)) ?? name;
  return rewrite(keyword, "async ", keyword);
}

function wrappedReturns(definition: SyntaxNode, wrapper: string, isUnit: boolean, { comparison }: Scene): Rewrite[] {
  const isAsItWas = (node: SyntaxNode): boolean => {
    const tokens = comparison.code.tokensAt(spanOf(node));
    return (
      comparison.isUntouched(tokens[0]?.previous, tokens[0]) &&
      comparison.isUntouched(tokens.at(-1), tokens.at(-1)?.next)
    );
  };
  const wrap = (node: SyntaxNode): Rewrite => rewrite(spanOf(node), `${wrapper}(`, spanOf(node), ")");
  const body = field(definition, "body");
  const exits = descendants(body, "return_expression", "break_expression").filter((exit) =>
    same(closest(exit, "function_item", "closure_expression"), definition),
  );
  if (!isUnit) {
    const ends = (node: SyntaxNode): boolean =>
      /^(panic|todo|unimplemented|unreachable)$/.test(macroNameOf(node) ?? "");
    const isEndless = (node: SyntaxNode): boolean =>
      node.type === "loop_expression" && !exits.some((exit) => exit.type === "break_expression");
    return returnedExpressions(definition)
      .filter((node) => isAsItWas(node) && !ends(node) && !isEndless(node))
      .map(wrap);
  }
  const returns = exits
    .filter((exit) => exit.type === "return_expression" && isAsItWas(exit))
    .map((exit) => {
      const [value] = partsOf(exit);
      return value ? wrap(value) : rewrite(spanOf(exit), `return ${wrapper}(())`);
    });
  const last = partsOf(body).at(-1);
  if (!body || (last && !isAsItWas(last))) return returns;
  return [
    ...returns,
    ...asRewrites(appendMembers(body, [`${wrapper}(())`])).map((added) => {
      const isTail = last && !/_(statement|declaration|item)$/.test(last.type);
      return isTail ? { ...added, pieces: [";", ...added.pieces] } : added;
    }),
  ];
}
