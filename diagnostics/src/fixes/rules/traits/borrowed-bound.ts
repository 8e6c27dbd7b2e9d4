import { bindingOf, declaredType } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { insertBefore, keepOnly, prefix, suffix } from "../../../syntax/edit-builders";
import { baseTypeName } from "../../../syntax/items";
import { macroNameOf } from "../../../syntax/macro-calls";
import { field, nodeAt } from "../../../syntax/navigation";
import { initializerOf, isExpression, isInType, isPlace, quoted, quotedIn } from "../../../syntax/places";
import { isReference } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { FREE } from "../types/costs";
import { typesTiedTo } from "../types/declared-type";
import { operationOf } from "../types/mismatch";
import { unmetBounds } from "./unmet-bounds";

/** A value that meets a bound only when it is borrowed, or only when it is not; and a type without a size. */
export const borrowedBound: FixRule = {
  name: "borrowed-bound",
  codes: ["E0277"],
  propose(context) {
    const { problem, trees } = context;
    const node = nodeAt(trees, problem.span);
    const [bound] = unmetBounds(context);
    if (!node || !bound || operationOf(context)) return [];
    if (baseTypeName(bound.trait) === "Sized") return borrowUnsized(node, context);
    if (!callTaking(node) || macroNameOf(callTaking(node)?.node)) return [];
    const value = node.type === "reference_expression" ? field(node, "value") : null;
    if (value) return [{ title: `Remove the \`&\` before ${quoted(value)}`, ...FREE, edits: keepOnly(node, value) }];
    if (baseTypeName(bound.trait) === "Pattern") {
      return [{ title: `Lend ${quoted(node)} as \`&str\``, ...FREE, edits: suffix(node, ".as_str()") }];
    }
    const edits = prefix(node, "*");
    return isReference(bound.type)
      ? [{ title: `Dereference ${quoted(node)}`, ...FREE, confidence: "guess", edits }]
      : [];
  },
};

function borrowUnsized(node: SyntaxNode, { trees }: RuleContext): Proposal[] {
  const type = quotedIn(node.text).length === 0 && isInType(node) ? node : declaredType(bindingOf(node));
  if (type && !isReference(type.text)) {
    const edits = typesTiedTo(trees, type).map((each) => insertBefore(each, "&"));
    return [{ title: `Take ${quoted(type, "it")} by reference`, ...FREE, edits }];
  }
  const value = initializerOf(node) ?? node;
  return isExpression(value) && isPlace(value)
    ? [{ title: `Borrow ${quoted(value)}`, ...FREE, edits: prefix(value, "&") }]
    : [];
}
