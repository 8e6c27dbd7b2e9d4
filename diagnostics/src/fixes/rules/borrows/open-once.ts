import { bindingOf, rootVariable, usesOf } from "../../../syntax/bindings";
import { methodCallOn } from "../../../syntax/calls";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import { contains, descendants, enclosingStatement, isField, same } from "../../../syntax/navigation";
import { commonBlock, insertStatementAbove, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import { isRepeatable } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";
import { mayRedirect } from "./lookups";

/** Two fields are reached through one guard, index or call. Each such step borrows the whole, so it must be taken once. */
export const openOnce = conflictRule("open-once", ({ borrow, access, laterUse }, { trees }) => {
  const [ours, theirs] = [stepsFrom(borrow), stepsFrom(access)];
  const shared = ours.findLast((step) => theirs.some(({ text }) => text === step.text));
  const block = commonBlock(borrow, access);
  const first = statementOf(block, borrow.startIndex < access.startIndex ? borrow : access);
  if (!shared || shared.type === "self" || !first || !isRepeatable(trees, shared)) return [];
  const last = statementsFrom(first).findLast((statement) =>
    [borrow, access, laterUse].some((node) => contains(statement, node)),
  );
  const range = statementsFrom(first, last);
  const uses = range
    .flatMap((statement) => descendants(statement, shared.type))
    .filter((node) => node.text === shared.text && isField(node, "value") && node.parent?.type === "field_expression");
  const variables = descendants(shared, "identifier").flatMap((name) => bindingOf(name) ?? []);
  if (variables.some((variable) => variable.startIndex > first.startIndex)) return [];
  if (shared.type !== "identifier" && (mayRedirect(trees, range, shared) || !runsFirst(first, borrow))) return [];

  const isPlace = shared.type === "index_expression" || shared.type === "identifier";
  const isShadowed =
    shared.type === "identifier" &&
    usesOf(bindingOf(shared)).every((use) => use.startIndex < first.startIndex || hasSuffix(use));
  const name = isShadowed ? shared.text : nameForValue(shared);
  const value = `${isPlace ? "&mut " : ""}${shared.type === "identifier" ? "*" : ""}${shared.text}`;
  const edits = [
    insertStatementAbove(first, `let ${name} = ${value};`),
    ...(isShadowed ? [] : uses.map((use) => replace(use, name))),
  ];
  const title = `Borrow ${quoted(shared.text)} once, and its fields from that`;
  return [{ title, cost: "does the same", price: "free", restates: true, edits }];
});

/** What a field is read from, at each step of the place that the node starts: `v[i]` in `v[i].name`. */
function stepsFrom(site: SyntaxNode): SyntaxNode[] {
  const steps: SyntaxNode[] = [];
  for (let node = rootVariable(site); node?.parent && hasSuffix(node); node = node.parent) {
    if (node.parent.type === "field_expression" && !methodCallOn(node)) steps.push(node);
  }
  return steps;
}

/** A step that can fail must not be moved ahead of the test that guards it. */
function runsFirst(statement: SyntaxNode, site: SyntaxNode): boolean {
  return same(enclosingStatement(site), statement) && runsWithItsStatement(site);
}
