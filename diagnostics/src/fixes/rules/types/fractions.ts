import type { Edit } from "../../../compiler/problem";
import { asCall, methodCallOn } from "../../../syntax/calls";
import { insertAfter, replace, replaceRange, wrap } from "../../../syntax/edit-builders";
import {
  closest,
  enclosingFunction,
  field,
  nodeAt,
  partsOf,
  returnedExpressions,
  same,
} from "../../../syntax/navigation";
import { initializerOf, quoted, quotedIn } from "../../../syntax/places";
import { isFloat, isInteger, writableType } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { labelledMismatches, operationOf } from "./mismatch";

const FLOAT_METHODS = /^(sqrt|cbrt|powi|powf|sin|cos|tan|ln|exp|hypot)$/;

/** Whole numbers in a calculation that is meant to have a fraction, and the sorting of fractions. */
export const fractions: FixRule = {
  name: "fractions",
  codes: ["E0308", "E0277", "E0599"],
  propose: (context) => [...division(context), ...floatMethod(context), ...sorting(context)],
};

function asFloat(operand: SyntaxNode, type: string): Edit[] {
  if (/^\d[\d_]*$/.test(operand.text)) return [insertAfter(operand, ".0")];
  return operand.type === "binary_expression"
    ? wrap(operand, "(", `) as ${type}`)
    : [insertAfter(operand, ` as ${type}`)];
}

/** Converting the quotient would compile too, after the division has dropped the fraction. */
function division(context: RuleContext): Proposal[] {
  const node = nodeAt(context.trees, context.problem.span);
  const origin = initializerOf(node);
  const quotient = [node, node?.parent, origin].find((each) => field(each, "operator")?.text === "/");
  if (!quotient) return [];
  const owner = enclosingFunction(quotient);
  const isReturned = returnedExpressions(owner).some((value) => same(value, quotient));
  const written = isReturned
    ? field(owner, "return_type")
    : quotient.parent?.type === "let_declaration"
      ? field(quotient.parent, "type")
      : null;
  const operation = operationOf(context);
  const [mismatch] = labelledMismatches(context);
  const types = operation
    ? [operation.leftType, operation.rightType]
    : [mismatch?.found ?? "", ...(same(node?.parent, quotient) ? [mismatch?.expected ?? ""] : [])];
  const type = writableType(written?.text ?? mismatch?.expected ?? "") ?? "";
  if (!isFloat(type) || !types.every(isInteger)) return [];
  const edits = partsOf(quotient).flatMap((operand) => asFloat(operand, type));
  return [
    { title: `Divide as \`${type}\``, price: "conversion", cost: "keeps the fraction", confidence: "likely", edits },
  ];
}

function floatMethod({ problem, trees }: RuleContext): Proposal[] {
  const call = problem.code === "E0599" ? methodCallOn(nodeAt(trees, problem.span)) : null;
  if (!call?.receiver || !FLOAT_METHODS.test(call.name.text) || !isInteger(quotedIn(problem.message)[1] ?? ""))
    return [];
  const edits = wrap(call.receiver, "(", " as f64)");
  return [
    {
      title: `Cast ${quoted(call.receiver)} to \`f64\``,
      price: "free",
      cost: "the result is an `f64`",
      confidence: "likely",
      edits,
    },
  ];
}

function sorting({ problem, trees }: RuleContext): Proposal[] {
  const type = /^the trait bound `(f32|f64|\{float\}): Ord`/.exec(problem.message)?.[1];
  const call = asCall(closest(nodeAt(trees, problem.span), "call_expression"));
  if (!type || !call || !/^(sort|sort_unstable|min|max)$/.test(call.name.text)) return [];
  const callee = field(call.node, "function");
  if (callee && call.args.length === 2) {
    const own = `${writableType(type)}::${call.name.text}`;
    return [{ title: `Use \`${own}\``, price: "free", cost: "passes over a NaN", edits: [replace(callee, own)] }];
  }
  if (call.args.length > 0) return [];
  const order = call.name.text.startsWith("sort")
    ? `${writableType(type)}::total_cmp`
    : `|a, b| ${writableType(type)}::total_cmp(a, b)`;
  const edits = [replaceRange(call.node, call.name.endIndex, call.node.endIndex, `_by(${order})`)];
  return [{ title: "Order the numbers with `total_cmp`", price: "free", cost: "NaN counts as the largest", edits }];
}
