import type { Edit } from "../../../compiler/problem";
import { freshName } from "../../../syntax/bindings";
import { calleesOf, methodCallOn } from "../../../syntax/calls";
import { hasSuffix, insertAfter, wrap } from "../../../syntax/edit-builders";
import { field, isField } from "../../../syntax/navigation";
import { dereferenced, isAssignedTo } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isRepeatable, takesMutably } from "../../../syntax/writes";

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

/** Makes a use of a value go through the cell that now holds it. */
export function throughCell(trees: SyntaxTrees, use: SyntaxNode, cell: Cell, stars = "*"): Edit[] {
  const opening = mayChange(trees, use) ? cell.write : cell.read;
  if (hasSuffix(use)) return [insertAfter(use, opening)];
  // `n = n + 1` must be done with reading before it writes.
  const value = use.parent?.type.includes("assignment") && isField(use, "left") ? field(use.parent, "right") : null;
  const name = freshName("value", use);
  const readsItself = value?.text.includes(use.text) && use.parent?.parent?.type === "expression_statement";
  const finishing = value && readsItself ? wrap(value, `{ let ${name} = `, `; ${name} }`) : [];
  return [...wrap(use, stars, opening), ...finishing];
}
