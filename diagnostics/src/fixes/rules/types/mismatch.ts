// The facts of a type error, tied to the user's code.
import type { Origin } from "../../../diagnosis/types/type-mismatch";
import { asCall } from "../../../syntax/calls";
import { macroNameOf } from "../../../syntax/macro-calls";
import { distinctNodes, field, isField, nodeAt, tailExpressions } from "../../../syntax/navigation";
import { borrowed, initializerOf, isAssignedTo, isExpression, isInPattern } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { isMutableReference, isReference, lendsAs, referent } from "../../../syntax/type-queries";
import type { Mistake } from "../../fix";

/** Code that has one type where another is needed. */
export interface Mismatch {
  node: SyntaxNode;
  expected: Type;
  found: Type;
  /** The error is elsewhere: this is where the value was made, or the other side of a comparison or an `if`. */
  isRemote?: boolean;
}

/** The two sides of an operator, each seen as needing the other's type. `assert_eq!` counts as `==`. */
export interface Operation {
  operator: string;
  left: Mismatch;
  right: Mismatch;
}

export const MISMATCH_KINDS = ["type-mismatch", "wrong-operands", "unmet-bound"] as const;

/** Each "expected, found" with the node that it is about, whether expression, pattern or type. */
export function statedMismatches({ diagnosis, trees }: Pick<Mistake, "diagnosis" | "trees">): Mismatch[] {
  return (diagnosis.kind === "type-mismatch" ? diagnosis.mismatches : []).flatMap(({ at, expected, found }) => {
    const node = nodeAt(trees, at);
    return node ? [{ node, expected, found }] : [];
  });
}

/** The code that makes the compiler expect a type for one of these reasons. */
export function originsOf({ diagnosis, trees }: Mistake, ...reasons: Origin["reason"][]): SyntaxNode[] {
  const origins = diagnosis.kind === "type-mismatch" ? diagnosis.origins : [];
  return distinctNodes(origins.filter(({ reason }) => reasons.includes(reason)).map(({ at }) => nodeAt(trees, at)));
}

export function operationOf({ diagnosis, node }: Mistake): Operation | null {
  const isAssertion = /^(debug_)?assert_(eq|ne)$/.test(macroNameOf(node) ?? "");
  const [left, right] = isAssertion ? (asCall(node)?.args ?? []) : [field(node, "left"), field(node, "right")];
  if (diagnosis.kind !== "wrong-operands" || !diagnosis.right || !left || !right) return null;
  return {
    operator: field(node, "operator")?.text ?? "==",
    left: { node: left, expected: diagnosis.right, found: diagnosis.left },
    right: { node: right, expected: diagnosis.left, found: diagnosis.right },
  };
}

/** The expressions that could be adapted to mend a type error, nearest to the error first. */
export function mismatchesOf(mistake: Mistake): Mismatch[] {
  const { diagnosis } = mistake;
  const isUnwritten = diagnosis.kind === "type-mismatch" && diagnosis.valueless;
  const stated = isUnwritten ? [] : statedMismatches(mistake);
  const operation = operationOf(mistake);
  const near = [
    ...stated.flatMap((mismatch) => tailExpressions(mismatch.node).map((node) => ({ ...mismatch, node }))),
    ...(operation ? [operation.right, operation.left] : []),
    ...ofIndex(mistake),
    ...stated.flatMap((mismatch) => counterparts(mismatch, mistake)),
  ]
    .filter(({ node }) => isExpression(node))
    .flatMap((mismatch) => [mismatch, ...underBorrow(mismatch)]);
  const origins = near.flatMap((mismatch) => {
    const node = initializerOf(mismatch.node);
    return node ? [{ ...mismatch, node, isRemote: true }] : [];
  });
  return [...near.filter(({ node }) => !isField(node, "left") || !isAssignedTo(node)), ...origins];
}

function ofIndex({ diagnosis, node }: Mistake): Mismatch[] {
  if (diagnosis.kind !== "unmet-bound" || !/SliceIndex<\[/.test(diagnosis.trait.text)) return [];
  return [{ node, expected: parseType("usize"), found: diagnosis.type }];
}

/** The mismatch as seen from the other side: the value that a pattern is matched to, the other operand or branch. */
function counterparts({ node, expected, found }: Mismatch, mistake: Mistake): Mismatch[] {
  const isRightOperand = node.parent?.type === "binary_expression" && isField(node, "right");
  const others = [
    ...originsOf(mistake, "matched-value", "earlier-branch", "earlier-arm", "first-value", "earlier-argument"),
    isRightOperand ? field(node.parent, "left") : null,
  ];
  const reversed = { expected: found, found: expected, isRemote: !isInPattern(node) };
  return distinctNodes(others.flatMap(tailExpressions)).map((other) => ({ node: other, ...reversed }));
}

/** In `&x`, it may be `x` that has the wrong type. */
function underBorrow({ node, expected, found, isRemote }: Mismatch): Mismatch[] {
  const value = borrowed(node);
  if (!value || !isReference(expected) || lendsAs(referent(found), referent(expected))) return [];
  // Converting under `&mut` would lend a temporary, and the changes to it would be lost.
  const place = isMutableReference(expected) ? initializerOf(value) : value;
  return place ? [{ node: place, expected: referent(expected), found: referent(found), isRemote }] : [];
}
