import type { Edit } from "../../../compiler/problem";
import { freshName } from "../../../syntax/bindings";
import { calleesOf, methodCallOn } from "../../../syntax/calls";
import { hasSuffix, wrap } from "../../../syntax/edit-builders";
import { ancestors, closest, contains, enclosingStatement, field, isField, same } from "../../../syntax/navigation";
import { dereferenced, isAssignedTo } from "../../../syntax/places";
import { statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isRepeatable, takesMutably } from "../../../syntax/writes";
import { quoted } from "../../quoted";

/** A wrapper through which a shared value can be changed. */
export interface Cell {
  name: string;
  path: string;
  read: string;
  write: string;
  cost: string;
}

export const REF_CELL: Cell = {
  name: "RefCell",
  path: "std::cell::RefCell",
  read: ".borrow()",
  write: ".borrow_mut()",
  cost: "borrows are checked at run time",
};

/** A lock is poisoned only once another thread has panicked, so its `unwrap` dodges nothing. */
export const MUTEX: Cell = {
  name: "Mutex",
  path: "std::sync::Mutex",
  read: ".lock().unwrap()",
  write: ".lock().unwrap()",
  cost: "each use takes a lock",
};

/** Whether the code changes the place, or a part of it. In doubt it does, since a guard for writing can read too. */
export function mayChange(trees: SyntaxTrees, access: SyntaxNode): boolean {
  let place = access;
  while (place.parent && (dereferenced(place.parent) || (hasSuffix(place) && !methodCallOn(place))))
    place = place.parent;
  const call = methodCallOn(place);
  if (!call) return isAssignedTo(place) || /^&mut |\bref mut\b/.test(place.parent?.text ?? "");
  return (
    /_mut$|^entry$/.test(call.name.text) ||
    takesMutably(trees, call) ||
    !(isRepeatable(trees, call.node) || calleesOf(trees, call).length > 0)
  );
}

/** Makes one of a value's uses go through the cell that now holds it. */
export function throughCell(
  trees: SyntaxTrees,
  use: SyntaxNode,
  uses: readonly SyntaxNode[],
  cell: Cell,
  stars = "*",
): Edit[] {
  const opening = mayChange(trees, use) ? cell.write : cell.read;
  // `n = n + 1` must be done with reading before it writes.
  const value = valueAssignedThrough(use);
  const name = freshName("value", use);
  const finishing =
    value && uses.some((other) => contains(value, other)) ? wrap(value, `{ let ${name} = `, `; ${name} }`) : [];
  return [...wrap(use, hasSuffix(use) ? "" : stars, opening), ...finishing];
}

function valueAssignedThrough(use: SyntaxNode): SyntaxNode | null {
  const assignment = closest(use, "assignment_expression", "compound_assignment_expr");
  return contains(field(assignment, "left"), use) ? field(assignment, "right") : null;
}

/** What the compiler no longer checks: that the cell is not asked for while a guard of it still lives. */
export function clashDoubt(trees: SyntaxTrees, uses: readonly SyntaxNode[], cell: Cell): string | undefined {
  const clash = (first: SyntaxNode, second: SyntaxNode): boolean =>
    !same(first, second) &&
    guardedCode(first).some((code) => contains(code, second)) &&
    !contains(valueAssignedThrough(first), second) &&
    !contains(valueAssignedThrough(second), first) &&
    (cell === MUTEX || mayChange(trees, first) || mayChange(trees, second));
  const held = uses.find((first) => uses.some((second) => clash(first, second)));
  const outcome = cell === MUTEX ? "waits for ever" : "panics";
  return held && `it ${outcome} if it is used again while ${quoted(held.text)} is open`;
}

/** The code that runs while a guard that is made here lives. */
function guardedCode(use: SyntaxNode): SyntaxNode[] {
  const statement = enclosingStatement(use);
  const extent = ancestors(use).find(
    (node) =>
      same(node, statement) ||
      /^(closure_expression|match_arm)$/.test(node.type) ||
      (isField(node, "condition") && !node.type.startsWith("let_")),
  );
  const isKept = extent?.type === "let_declaration" && field(extent, "value")?.type === "reference_expression";
  return isKept ? statementsFrom(extent) : [extent ?? use];
}
