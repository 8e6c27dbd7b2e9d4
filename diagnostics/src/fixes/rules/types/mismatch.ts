import type { Problem } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { macroNameOf } from "../../../syntax/macro-calls";
import { distinctNodes, field, isField, labelledNodes, nodeAt, tailExpressions } from "../../../syntax/navigation";
import { initializerOf, isAssignedTo, isExpression, isInPattern, quotedIn } from "../../../syntax/places";
import { isMutableReference, isReference, lendsAs, referent } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { RuleContext } from "../../fix";

/** An expression that has one type where another is needed. */
export interface Mismatch {
  node: SyntaxNode;
  expected: string;
  found: string;
  /** The error is elsewhere: this is where the value was made, or the other side of a comparison or an `if`. */
  isRemote?: boolean;
}

export interface Operation {
  left: SyntaxNode;
  right: SyntaxNode;
  operator: string;
  leftType: string;
  rightType: string;
}

const EXPECTED_AND_FOUND = /^expected ([^]+?), found ([^]+)$/;
const DIFFERENT_MUTABILITY = "types differ in mutability";
const UNINFERRED: Readonly<Record<string, string>> = { integer: "{integer}", "floating-point number": "{float}" };

/** The two types in "expected `A`, found `B`". Where the label abbreviates, the note has them in full. */
export function typesIn(text: string, problem: Problem): [expected: string, found: string] | null {
  const sides = text === DIFFERENT_MUTABILITY ? ["", ""] : EXPECTED_AND_FOUND.exec(text)?.slice(1);
  if (!sides) return null;
  const note = problem.notes.find(({ message }) => /^\s*expected [^\n]*\n\s*found /.test(message));
  const inFull = note?.message.split("\n").map((line) => quotedIn(line)[0]);
  const [expected = "", found = ""] = sides.map((side, index) => {
    const short = quotedIn(side)[0] ?? UNINFERRED[side];
    const long = inFull?.[index];
    const isLabelFuller = short && long && !short.includes("...") && blanksIn(short) < blanksIn(long);
    return (isLabelFuller ? short : long) ?? short ?? side;
  });
  return [expected, found];
}

/** The note writes `_` for the parts that both types share. */
function blanksIn(type: string): number {
  return type.split(/(?<![\w'])_(?!\w)/).length - 1;
}

/** Every "expected, found" of a problem with the node that it is about, whether expression, pattern or type. */
export function labelledMismatches({ problem, trees }: RuleContext): Mismatch[] {
  const labels = [
    ...problem.labels,
    ...problem.notes.flatMap((note) => note.labels.map((label) => ({ ...label, text: label.text || note.message }))),
  ].filter(
    (label) =>
      trees.sources.isEditable(label.file) &&
      (EXPECTED_AND_FOUND.test(label.text) || label.text === DIFFERENT_MUTABILITY),
  );
  return labels.flatMap((label) => {
    // With several wrong arguments, the note is about only one of them.
    const types = typesIn(label.text, labels.length > 1 ? { ...problem, notes: [] } : problem);
    const node = nodeAt(trees, label);
    return types && node ? [{ node, expected: types[0], found: types[1] }] : [];
  });
}

/** The operator that has no implementation for its operands. `assert_eq!` counts as `==`. */
export function operationOf({ problem, trees }: RuleContext): Operation | null {
  const node = nodeAt(trees, problem.span);
  const [left, right] = /^(debug_)?assert_(eq|ne)$/.test(macroNameOf(node) ?? "")
    ? (asCall(node)?.args ?? [])
    : [field(node, "left"), field(node, "right")];
  if (!left || !right) return null;
  const operator = field(node, "operator")?.text ?? "==";
  const unimplemented = problem.labels.find(({ text }) => text.startsWith("no implementation for"));
  const typeUnder = (side: SyntaxNode): string | undefined =>
    problem.labels.find(({ start, end }) => start === side.startIndex && end === side.endIndex)?.text;
  const [leftType, rightType] = unimplemented
    ? (quotedIn(unimplemented.text)[0]?.split(` ${operator} `) ?? [])
    : problem.code === "E0369"
      ? [typeUnder(left), typeUnder(right)]
      : [];
  return leftType && rightType ? { left, right, operator, leftType, rightType } : null;
}

function operandMismatches(context: RuleContext): Mismatch[] {
  const operation = operationOf(context);
  if (!operation) return [];
  const { left, right, leftType, rightType } = operation;
  return [
    { node: right, expected: leftType, found: rightType },
    { node: left, expected: rightType, found: leftType },
  ];
}

function indexMismatches({ problem, trees }: RuleContext): Mismatch[] {
  const found = /^the type `\[.*` cannot be indexed by `(.+)`$/.exec(problem.message)?.[1];
  const node = nodeAt(trees, problem.span);
  return found && node ? [{ node, expected: "usize", found }] : [];
}

/** The mismatch as seen from the other side: the value that a pattern is matched to, the other operand or branch. */
function counterparts({ node, expected, found }: Mismatch, { problem, trees }: RuleContext): Mismatch[] {
  const isRightOperand = node.parent?.type === "binary_expression" && isField(node, "right");
  const others = [
    ...labelledNodes(trees, problem, /^this expression has type|^expected because of this$|^this is found to be of/),
    ...labelledNodes(trees, problem, /^expected due to this value|^this argument has type/),
    ...(isRightOperand && problem.code === "E0308" ? [field(node.parent, "left")] : []),
  ];
  return distinctNodes(others.flatMap(tailExpressions)).map((other) => ({
    node: other,
    expected: found,
    found: expected,
    isRemote: !isInPattern(node),
  }));
}

/** In `&x`, it may be `x` that has the wrong type. */
function underBorrow({ node, expected, found, isRemote }: Mismatch): Mismatch[] {
  const value = node.type === "reference_expression" ? field(node, "value") : null;
  if (!value || !isReference(expected) || lendsAs(referent(found), referent(expected))) return [];
  // Converting under `&mut` would lend a temporary, and the changes to it would be lost.
  const place = isMutableReference(expected) ? initializerOf(value) : value;
  return place ? [{ node: place, expected: referent(expected), found: referent(found), isRemote }] : [];
}

/** The expressions that could be adapted to mend a type error, nearest to the error first. */
export function mismatchesOf(context: RuleContext): Mismatch[] {
  const labelled = context.problem.code === "E0308" ? labelledMismatches(context) : [];
  const near = [
    ...labelled.flatMap((mismatch) => tailExpressions(mismatch.node).map((node) => ({ ...mismatch, node }))),
    ...operandMismatches(context),
    ...indexMismatches(context),
    ...labelled.flatMap((mismatch) => counterparts(mismatch, context)),
  ]
    .filter(({ node }) => isExpression(node))
    .flatMap((mismatch) => [mismatch, ...underBorrow(mismatch)]);
  const origins = near.flatMap((mismatch) => {
    const node = initializerOf(mismatch.node);
    return node ? [{ ...mismatch, node, isRemote: true }] : [];
  });
  return [...near.filter(({ node }) => !isField(node, "left") || !isAssignedTo(node)), ...origins];
}
