import { bindingNamed, namesIn } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import {
  ancestors,
  childOfType,
  closest,
  CLOSURES,
  contains,
  descendants,
  enclosingFunction,
  isField,
  same,
} from "../../../syntax/navigation";
import { isPlace } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { outline, type Hunk } from "../../token-change";
import type { Revision } from "../revision";
import { answersBorrowChecker, movesAnswered } from "../stated-types";

/** A place in the changed code where a value is copied, and was not before. */
export interface Copy {
  /** The expression whose value is the copy. */
  node: SyntaxNode;
  original: SyntaxNode;
  /** The copy is of another type, as a `String` made of a `&str` is, so the two were never one value. */
  isConversion: boolean;
}

export function copiesIn(revision: Revision): Copy[] {
  return [...calledCopies(revision), ...unborrowedPlaces(revision), ...movesMadeCopies(revision)];
}

function calledCopies(revision: Revision): Copy[] {
  const isAboutTypes = !answersBorrowChecker(revision);
  return revision.addedNodes(/^(clone|cloned|copied|to_vec|to_owned|to_string|into|from)$/).flatMap((name) => {
    const call = asCall(closest(name, "call_expression"));
    const original = call?.receiver ?? call?.args[0];
    if (!call || !original || !same(call.name, name)) return [];
    const isConversion = /^(into|from)$/.test(name.text) || (isAboutTypes && name.text.startsWith("to_"));
    return [{ node: call.node, original, isConversion }];
  });
}

/** A `Copy` value that loses its `&`, or gains a `*`. */
function unborrowedPlaces(revision: Revision): Copy[] {
  const startOf = ({ removed, added, next }: Hunk): Hunk["next"] => {
    if (outline(added) === " * ") return added[0];
    return /^ & (mut )?$/.test(outline(removed)) && added.length === 0 ? next : undefined;
  };
  return revision.change.hunks.flatMap((hunk) => {
    const start = startOf(hunk);
    const node = start && ancestors(revision.after.nodeAt(start)).find(isWholeValue);
    return node?.startIndex === start?.start && node && isPlace(node)
      ? [{ node, original: node, isConversion: false }]
      : [];
  });
}

function isWholeValue(node: SyntaxNode): boolean {
  const parent = node.parent?.type ?? "";
  if (parent === "assignment_expression") return isField(node, "right");
  return (
    parent === "arguments" || (/^(let_\w+|for_expression|match_expression)$/.test(parent) && isField(node, "value"))
  );
}

/** Once a type is `Copy`, what moved it copies it. */
function movesMadeCopies(revision: Revision): Copy[] {
  if (!revision.change.added.some(({ text }) => text === "Copy")) return [];
  return movesAnswered(revision).map((node) => ({ node, original: node, isConversion: false }));
}

/** The variables that a closure or an `async` block gets its own copy of, or the only one. */
export function movedCaptures(revision: Revision): { closure: SyntaxNode; variable: SyntaxNode }[] {
  // Once a type is `Copy`, a closure that took the only value gets a copy.
  const copying = movesMadeCopies(revision).flatMap(({ node }) =>
    descendants(enclosingFunction(node), ...CLOSURES).filter((closure) => childOfType(closure, "move")),
  );
  return [...revision.addedNodes(/^move$/), ...copying].flatMap((closure) =>
    [...namesIn(closure)].flatMap((name) => {
      const variable = bindingNamed(name, closure);
      return variable && !contains(closure, variable) ? [{ closure, variable }] : [];
    }),
  );
}
