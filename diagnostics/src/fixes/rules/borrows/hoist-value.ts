import { freshName } from "../../../syntax/bindings";
import { asCall, parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import {
  ancestors,
  childOfType,
  contains,
  enclosingStatement,
  field,
  isOperand,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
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
      const isLent = !same(value, operand) && /^((field|index)_expression|identifier)$/.test(value.type);
      if (isLent ? childOfType(operand, "mutable_specifier") : !COMPUTES.test(value.type)) return [];
      const copy = isLent ? `.${isSlice(value) ? "to_owned" : "clone"}()` : "";
      const wanted = field(value.parent, "field")?.text ?? field(parametersTaking(trees, value)[0], "pattern")?.text;
      const name = wanted && /^[a-z]\w*$/.test(wanted) ? freshName(wanted, value) : nameForValue(value);
      // An iterator goes on borrowing until its items are drawn.
      const drawn =
        /^(map|filter|filter_map|cloned|copied|rev|take|skip)$/.test(asCall(value)?.name.text ?? "") &&
        /\.(iter|keys|values|chars)\(\)/.test(value.text)
          ? ".collect::<Vec<_>>()"
          : "";
      return {
        title: `${copy ? "Copy" : "Compute"} ${quoted(value.text)} first, into \`${name}\``,
        cost: copy ? "copies the value" : "it is computed before the rest of the statement",
        price: copy ? "copy" : "free",
        edits: [insertStatementAbove(statement, `let ${name} = ${value.text}${copy}${drawn};`), replace(value, name)],
      };
    });
  },
});

/** The largest argument, index or field value that holds `node` but not `other`. */
function operandAround(node: MaybeNode, other: MaybeNode): SyntaxNode | undefined {
  return ancestors(node).findLast((ancestor) => !contains(ancestor, other) && isOperand(ancestor));
}
