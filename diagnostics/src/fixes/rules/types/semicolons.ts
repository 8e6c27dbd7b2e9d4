import { asCall } from "../../../syntax/calls";
import { insertAfter, replace, wrap } from "../../../syntax/edit-builders";
import { macroNameOf } from "../../../syntax/macro-calls";
import { membersOf } from "../../../syntax/members";
import {
  closest,
  distinctNodes,
  enclosingFunction,
  field,
  labelledNodes,
  partsOf,
  type MaybeNode,
} from "../../../syntax/navigation";
import { initializerOf, isExpression, isInType, quoted } from "../../../syntax/places";
import { mayBeSame, outerName } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { FREE } from "./costs";
import { labelledMismatches } from "./mismatch";
import { formattedValue } from "./unopened-value";

/** A `;` that throws a block's value away, a missing one, and a value that lacks its `return`. */
export const semicolons: FixRule = {
  name: "semicolons",
  codes: ["E0308", "E0277", "E0317"],
  propose: (context) => [...stray(context), ...missing(context)],
};

/** The `;` at the end of each branch of a block. */
function finalSemicolons(node: MaybeNode): SyntaxNode[] {
  switch (node?.type) {
    case "block":
    case "else_clause":
    case "unsafe_block":
      return finalSemicolons(partsOf(node).at(-1));
    case "if_expression":
      return [field(node, "consequence"), field(node, "alternative")].flatMap(finalSemicolons);
    case "match_expression":
      return membersOf(node).flatMap((arm) => finalSemicolons(field(arm, "value")));
    case "empty_statement":
      return [node, ...finalSemicolons(node.previousNamedSibling)];
    case "expression_statement": {
      const value = node.firstNamedChild;
      const isExit =
        /^(return|break|continue)_/.test(value?.type ?? "") ||
        /^(panic|todo|unreachable)$/.test(macroNameOf(value) ?? "");
      return [...(node.lastChild?.type === ";" && !isExit ? [node.lastChild] : []), ...finalSemicolons(value)];
    }
    default:
      return [];
  }
}

function stray(context: RuleContext): Proposal[] {
  const { problem, trees } = context;
  const units = labelledMismatches(context)
    .filter(({ found }) => found === "()")
    .map(({ node }) => node);
  if (problem.code === "E0277" && problem.message.includes("`()`"))
    units.push(...distinctNodes([formattedValue(context)]));
  const blocks = units.flatMap((node) => {
    if (isInType(node)) return [field(enclosingFunction(node), "body")];
    const branching = closest(node, "if_expression", "match_expression");
    return [branching, initializerOf(node), node, node.type === "expression_statement" ? node.parent : null];
  });
  const earlier = labelledNodes(trees, problem, /^expected because of this$|^this is found to be of type `\(\)`/);
  return distinctNodes([...blocks, ...earlier])
    .map(finalSemicolons)
    .filter((marks) => marks.length > 0)
    .map((marks) => ({
      title: marks.length > 1 ? "Remove each `;` that discards the value" : "Remove the `;` that discards the value",
      ...FREE,
      confidence: "likely",
      edits: marks.map((mark) => replace(mark, "")),
    }));
}

function missing(context: RuleContext): Proposal[] {
  return labelledMismatches(context).flatMap(({ node, expected, found }): Proposal[] => {
    if (expected !== "()" || node.parent?.type !== "block" || !isExpression(node)) return [];
    const returned = field(closest(node, "function_item", "closure_expression"), "return_type")?.text;
    if (returned && (mayBeSame(returned, found) || outerName(returned) === outerName(found))) {
      const edits = wrap(node, "return ", ";");
      return [{ title: `Return ${quoted(node)}`, price: "free", cost: "leaves the function here", edits }];
    }
    const edits = [insertAfter(node, ";")];
    return asCall(node)
      ? [{ title: `End ${quoted(node, "the call")} with \`;\``, price: "behaviour", cost: "ignores its value", edits }]
      : [];
  });
}
