import type { DiagnosisOf } from "../../../diagnosis/diagnosis";
import { isBinding } from "../../../syntax/bindings";
import { closest, descendants } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";

/** A value that is not `Send`, and the `.await` at which it is still alive. */
export interface HeldValue {
  /** The variable's name, or the expression that makes a temporary. */
  node: SyntaxNode;
  isVariable: boolean;
  /** While it lives, it keeps other code out. */
  isGuard: boolean;
  pause: SyntaxNode;
}

export function heldValueOf(
  trees: SyntaxTrees,
  { value, awaitAt }: DiagnosisOf<"future-not-send">,
): HeldValue | undefined {
  const [marked, pause] = [
    trees.nodeAt(value?.at),
    closest(trees.nodeAt(awaitAt), "await_expression", "macro_invocation", "call_expression"),
  ];
  if (!value || !marked || !pause) return undefined;
  // The mark on a variable includes its `mut`.
  const variable = descendants(marked, "identifier").find((name) => name.endIndex === value.at.end && isBinding(name));
  const isGuard = /Guard\b|^(Ref|RefMut|Entered)</.test(value.type.text.replace(/^[\w:]+::/, ""));
  return { node: variable ?? marked, isVariable: variable !== undefined, isGuard, pause };
}
