import { freshName } from "../../../syntax/bindings";
import { parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { callsIn, mayChangePlaces, runsWithItsStatement } from "../../../syntax/effects";
import {
  ancestors,
  childOfType,
  contains,
  enclosingStatement,
  field,
  isField,
  partsOf,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { isSlice } from "../lifetimes/owned-values";
import { movesOf } from "../ownership/moves";
import { conflictOf } from "./conflicts";

const COMPUTES = /^(call|binary|type_cast|try|range|field|index|unary)_expression$/;

/** One expression both borrows or moves a value, and computes something from it. */
export const hoistValue = fixRule({
  name: "hoist-value",
  kinds: ["borrow-conflict", "use-after-move"],
  propose({ diagnosis, node, trees }) {
    const conflict = diagnosis.kind === "borrow-conflict" ? conflictOf(trees, diagnosis) : null;
    const rivals = conflict ? [conflict.borrow, conflict.laterUse] : [movesOf(trees, diagnosis)[0]?.value];
    const statement = enclosingStatement(node);
    const first = rivals.find((rival) => same(enclosingStatement(rival), statement));
    if (!first || !statement) return [];
    // Whichever of the two only computes a value can go first.
    return [operandAround(node, first), operandAround(first, node)].flatMap((operand): Proposal | [] => {
      const value = operand?.type === "reference_expression" ? field(operand, "value") : operand;
      if (!value || !runsWithItsStatement(value)) return [];
      const isLent = !same(value, operand) && /^(field|index)_expression$/.test(value.type);
      if (isLent ? childOfType(operand, "mutable_specifier") : !COMPUTES.test(value.type)) return [];
      const copy = isLent ? `.${isSlice(value) ? "to_owned" : "clone"}()` : "";
      const wanted = field(value.parent, "field")?.text ?? field(parametersTaking(trees, value)[0], "pattern")?.text;
      const name = wanted && /^[a-z]\w*$/.test(wanted) ? freshName(wanted, value) : nameForValue(value);
      return {
        title: `${copy ? "Copy" : "Compute"} ${quoted(value.text)} first, into \`${name}\``,
        cost: copy ? "copies the value" : "it is computed before the rest of the statement",
        price: copy ? "copy" : "free",
        doubt: orderDoubt(trees, value),
        edits: [insertStatementAbove(statement, `let ${name} = ${value.text}${copy};`), replace(value, name)],
      };
    });
  },
});

/** The largest argument, index or field value that holds `node` but not `other`. */
function operandAround(node: MaybeNode, other: MaybeNode): SyntaxNode | undefined {
  return ancestors(node).findLast((ancestor) => !contains(ancestor, other) && isOperand(ancestor));
}

function isOperand(node: SyntaxNode): boolean {
  const parent = node.parent;
  if (parent?.type === "index_expression") return !same(parent.firstChild, node);
  return /^(arguments|tuple_expression|field_initializer)$/.test(parent?.type ?? "") || isField(node, "right");
}

/** What to check when a value is computed above its statement, ahead of the operands that stand before it. */
export function orderDoubt(trees: SyntaxTrees, value: SyntaxNode): string | undefined {
  const statement = enclosingStatement(value);
  const earlier = ancestors(value)
    .filter((node) => contains(statement, node.parent))
    .flatMap((node) => partsOf(node.parent).filter((other) => other.endIndex <= node.startIndex))
    .flatMap((node) => (isOperand(node) ? [node] : callsIn(node).map((call) => call.node)))
    .filter((node) => node.type !== "reference_expression" || callsIn(node).length > 0);
  const passed = earlier.find((node) => !mayChangePlaces(trees, node, value));
  return passed && `${quoted(value.text)} now runs before ${quoted(passed.text)}`;
}
