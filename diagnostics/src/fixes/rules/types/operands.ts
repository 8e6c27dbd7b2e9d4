import { bindingOf } from "../../../syntax/bindings";
import { closest, field, same, tailExpressions, type MaybeNode } from "../../../syntax/navigation";
import { mutOf } from "../../../syntax/patterns";
import { quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import {
  isMutableReference,
  isReference,
  isScalar,
  referenceDepth,
  withoutReferences,
} from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { dereferenceValue } from "../adapters";
import { operationOf, type Operation } from "./mismatch";

/** An operator, a cast or an assignment is applied to references where it needs the values. */
export const operands = fixRule({
  name: "operands",
  kinds: ["wrong-operands", "unsupported-operation", "invalid-cast", "type-mismatch"],
  propose(mistake) {
    const { diagnosis, node } = mistake;
    const operation = operationOf(mistake);
    if (operation) return ofBothSides(operation);
    if (diagnosis.kind === "type-mismatch") return ofTarget(node, diagnosis.mismatches[0].expected);
    const isOnValue = /^(unary_expression|type_cast_expression|compound_assignment_expr)$/.test(node.type);
    const type = diagnosis.kind === "wrong-operands" ? diagnosis.left : diagnosis.type;
    return isOnValue && (isReference(type) || holdsInPlace(type)) ? through(node.firstNamedChild, type) : [];
  },
});

function ofBothSides({ left, right }: Operation): Proposal[] {
  const sides = [left, right].filter(({ found }) => isReference(found) && found.text !== "&str");
  if (sides.length === 0 || !isScalar(withoutReferences(left.found))) return [];
  const title = `Dereference ${sides.map(({ node }) => quoted(node)).join(" and ")}`;
  const edits = sides.flatMap(({ node, found }) => dereferenceValue(node, referenceDepth(found)).edits);
  return [{ title, ...FREE, confidence: "likely", edits }];
}

function ofTarget(value: SyntaxNode, type: Type): Proposal[] {
  const assignment = closest(value, "assignment_expression");
  const isAssigned =
    same(value.parent, assignment) || tailExpressions(field(assignment, "right")).some((tail) => same(tail, value));
  if (!isAssigned || !(isMutableReference(type) || holdsInPlace(type))) return [];
  const target = field(assignment, "left");
  // Only a reference that is to point elsewhere needs to be `mut` itself.
  const doubt = isReference(type) && mutOf(bindingOf(target)) ? "it may be meant to point elsewhere" : undefined;
  return through(target, type).map((proposal) => ({ ...proposal, doubt }));
}

function holdsInPlace({ name }: Type): boolean {
  return /^(Box|Ref|RefMut|\w+Guard)$/.test(name);
}

function through(operand: MaybeNode, type: Type): Proposal[] {
  return operand ? [{ ...dereferenceValue(operand, referenceDepth(type)), confidence: "likely" }] : [];
}
