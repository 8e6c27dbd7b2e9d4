import { freshName, usesOf } from "../../../syntax/bindings";
import { asCall, methodCallOn } from "../../../syntax/calls";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { escapePattern } from "../../../syntax/items";
import { contains, descendants, enclosingFunction, enclosingStatement, same } from "../../../syntax/navigation";
import { holdingDeclaration, namesDeclaredBy } from "../../../syntax/patterns";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";
import { indexedPair } from "./indexed-pair";
import { lookupOf } from "./lookups";

/** Two items of one slice or map are needed at once, and only the running program knows where they are. */
export const borrowDisjoint = conflictRule("borrow-disjoint", (conflict, { trees }) => {
  const pair = indexedPair(trees, conflict);
  if (!pair || pair.first.node.type !== pair.second.node.type) return [];
  const { slice, first, second, statement } = pair;
  const names = [freshName("first_item", statement), freshName("second_item", statement)];
  const call = `let [${names.join(", ")}] = ${slice.text}.get_disjoint_mut([${first.index.text}, ${second.index.text}])`;
  const uses = [first, second].map(({ node }, at) => {
    const name = names[at] ?? "";
    if (asCall(node) || hasSuffix(node)) return replace(node, name);
    return node.parent?.text.startsWith("&mut ") ? replace(node.parent, name) : replace(node, `*${name}`);
  });
  // Two mutable borrows of one item, used at once, can never have been meant. Anything else can.
  const [a, b] = [first, second].map(({ index }) => escapePattern(index.text.replace(/^&/, "")));
  const isGuarded = new RegExp(`\\b(${a}(?: [!=]= | [<>] |, )${b}|${b}(?: [!=]= | [<>] |, )${a})\\b`).test(
    descendants(enclosingFunction(statement), "binary_expression", "call_expression")
      .filter((node) => node.type === "binary_expression" || node.text.startsWith("assert_ne"))
      .map(({ text }) => text)
      .join("\n"),
  );
  const [ours = [], theirs = []] = [first, second].map(({ node }) => {
    const holders = namesDeclaredBy(holdingDeclaration(node)).filter((holder) =>
      contains(lookupOf(holder)?.source, node),
    );
    return holders.length > 0 ? holders.flatMap(usesOf) : [node];
  });
  const areUsedAtOnce = ours.some((use) =>
    theirs.some((other) => same(enclosingStatement(use), enclosingStatement(other))),
  );
  const isExclusive = conflict.isMutable && conflict.action === "borrowMut" && areUsedAtOnce;
  const cost = "panics if the two are one and the same item";
  const effect = {
    title: `Borrow both items of ${quoted(slice.text)} with \`get_disjoint_mut\``,
    cost,
    price: "copy",
    confidence: "unlikely",
    restates: true,
  } as const;
  const doubt = isExclusive || isGuarded ? undefined : `it ${cost}`;
  // A slice gives a `Result` of both items, and a map an `Option` for each.
  const opened = `${call}.expect("two different items");`;
  if (!asCall(first.node)) return [{ ...effect, doubt, edits: [insertStatementAbove(statement, opened), ...uses] }];
  const ofMap: Proposal = { ...effect, doubt, edits: [insertStatementAbove(statement, `${call};`), ...uses] };
  const unwrapping = [first, second].flatMap(
    ({ node }) => (/^(unwrap|expect)$/.test(methodCallOn(node)?.name.text ?? "") && methodCallOn(node)?.node) || [],
  );
  if (unwrapping.length < 2) return [ofMap];
  return [
    ofMap,
    {
      ...effect,
      doubt,
      edits: [insertStatementAbove(statement, opened), ...unwrapping.map((node, at) => replace(node, names[at] ?? ""))],
    },
  ];
});
