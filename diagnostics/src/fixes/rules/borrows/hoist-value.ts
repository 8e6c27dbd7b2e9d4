import { freshName } from "../../../syntax/bindings";
import { parametersTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import {
  ancestors,
  childOfType,
  contains,
  enclosingStatement,
  field,
  isField,
  nodeAt,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { isSlice } from "../lifetimes/owned-values";
import { movesOf } from "../ownership/moves";
import { CONFLICT_CODES, conflictOf } from "./conflicts";

const COMPUTES = /^(call|binary|type_cast|try|range|field|index|unary)_expression$/;

/** One expression both borrows or moves a value, and computes something from it. */
export const hoistValue: FixRule = {
  name: "hoist-value",
  codes: [...CONFLICT_CODES, "E0382"],
  propose(context) {
    const access = nodeAt(context.trees, context.problem.span);
    const [move] = context.problem.code === "E0382" ? movesOf(context) : [];
    const statement = enclosingStatement(access);
    const conflict = conflictOf(context);
    const rivals = [move?.kind === "closure" ? null : move?.value, conflict?.borrow, conflict?.laterUse];
    const first = rivals.find((rival) => same(enclosingStatement(rival), statement));
    if (!first || !statement) return [];
    // Whichever of the two only computes a value can go first.
    return [operandAround(access, first), operandAround(first, access)].flatMap((operand): Proposal[] => {
      const value = operand?.type === "reference_expression" ? field(operand, "value") : operand;
      if (!value || !runsWithItsStatement(value)) return [];
      const isLent = !same(value, operand) && /^(field|index)_expression$/.test(value.type);
      const needsCopy = isLent && !childOfType(operand, "mutable_specifier");
      if (!needsCopy && (isLent || !COMPUTES.test(value.type))) return [];
      const computed = needsCopy ? `${value.text}.${isSlice(value) ? "to_owned" : "clone"}()` : value.text;
      const wanted =
        field(value.parent, "field")?.text ?? field(parametersTaking(context.trees, value)[0], "pattern")?.text;
      const name = wanted && /^[a-z]\w*$/.test(wanted) ? freshName(wanted, value) : nameForValue(value);
      return [
        {
          title: `${needsCopy ? "Copy" : "Compute"} ${quoted(value.text)} first, into \`${name}\``,
          cost: needsCopy ? "copies the value" : "it is computed before the rest of the statement",
          price: needsCopy ? "copy" : "free",
          edits: [insertStatementAbove(statement, `let ${name} = ${computed};`), replace(value, name)],
        },
      ];
    });
  },
};

/** The largest argument, index or field value that holds `node` but not `other`. */
function operandAround(node: MaybeNode, other: MaybeNode): SyntaxNode | undefined {
  return ancestors(node)
    .filter((ancestor) => !contains(ancestor, other))
    .findLast((ancestor) => {
      const parent = ancestor.parent;
      if (parent?.type === "index_expression") return !same(parent.firstChild, ancestor);
      return (
        /^(arguments|tuple_expression)$/.test(parent?.type ?? "") ||
        isField(ancestor, "right") ||
        (parent?.type === "field_initializer" && isField(ancestor, "value"))
      );
    });
}
