import { prefix } from "../../../syntax/edit-builders";
import { closest, field, nodeAt, partsOf, same, tailExpressions } from "../../../syntax/navigation";
import { quoted, quotedIn } from "../../../syntax/places";
import {
  isMutableReference,
  isReference,
  isScalar,
  outerName,
  referenceDepth,
  withoutReferences,
} from "../../../syntax/printed-types";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { FREE } from "./costs";
import { operationOf } from "./mismatch";

/** An operator that is applied to references where it needs the values. */
export const operands: FixRule = {
  name: "operands",
  codes: ["E0277", "E0308", "E0368", "E0369", "E0600", "E0606"],
  propose: (context) => [...binary(context), ...single(context)],
};

function binary(context: RuleContext): Proposal[] {
  const operation = operationOf(context);
  if (!operation) return [];
  const { left, right, leftType, rightType } = operation;
  const sides = [
    { node: left, type: leftType },
    { node: right, type: rightType },
  ].filter(({ type }) => isReference(type) && type !== "&str");
  if (sides.length === 0 || !isScalar(withoutReferences(leftType))) return [];
  const title = `Dereference ${sides.map(({ node }) => quoted(node)).join(" and ")}`;
  return [
    {
      title,
      ...FREE,
      confidence: "likely",
      edits: sides.flatMap(({ node, type }) => prefix(node, "*".repeat(referenceDepth(type)))),
    },
  ];
}

/** The target of an assignment, or the operand of `!`, `-` or `as`. */
function single({ problem, trees }: RuleContext): Proposal[] {
  const node = nodeAt(trees, problem.span);
  const assignment = closest(node, "assignment_expression");
  const isAssigned =
    problem.code === "E0308" &&
    (same(node?.parent, assignment) || tailExpressions(field(assignment, "right")).some((value) => same(value, node)));
  const type = isAssigned
    ? quotedIn(problem.labels.find(({ primary }) => primary)?.text ?? "")[0]
    : /^(?:binary assignment|cannot apply unary|casting)/.test(problem.message)
      ? quotedIn(problem.message)[problem.code === "E0606" ? 0 : 1]
      : undefined;
  const operand = isAssigned ? field(assignment, "left") : partsOf(node)[0];
  if (!type || !operand) return [];
  const isGuard = /^(Box|Ref|RefMut|\w+Guard)$/.test(outerName(type));
  if (!isGuard && (isAssigned ? !isMutableReference(type) : !isReference(type))) return [];
  const edits = prefix(operand, "*".repeat(Math.max(1, referenceDepth(type))));
  return [{ title: `Dereference ${quoted(operand)}`, ...FREE, confidence: "likely", edits }];
}
