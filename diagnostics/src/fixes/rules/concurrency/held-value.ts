import type { DiagnosisOf } from "../../../diagnosis/diagnosis";
import { refusedFunction } from "../../../diagnosis/refusals/refused-function";
import { isBinding } from "../../../syntax/bindings";
import { closest, descendants, field } from "../../../syntax/navigation";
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

const GUARD = /\.(lock|read|write)\(\)\s*(\.unwrap\(\)|\.expect\([^]*\)|\?)?$/;
const BOUND_TO_ITS_THREAD = /^(\w+::)*(Rc::(new|clone)\(|(thread_)?rng\(\)$)/;

/** Of a function that is refused as a whole the compiler names no value. These are the usual ones, and a trial tells. */
export function suspectedValues(trees: SyntaxTrees, diagnosis: DiagnosisOf<"unmet-bound">): HeldValue[] {
  const refused = refusedFunction(trees, diagnosis);
  const item = refused?.isAsync ? closest(trees.nodeAt(refused.nameAt), "function_item") : null;
  return descendants(item, "let_declaration").flatMap((declaration) => {
    const [node, value] = [field(declaration, "pattern"), field(declaration, "value")?.text ?? ""];
    const pause = descendants(declaration.parent, "await_expression").find(
      ({ startIndex }) => startIndex > declaration.endIndex,
    );
    const isGuard = GUARD.test(value);
    const isSuspect = isGuard || BOUND_TO_ITS_THREAD.test(value);
    return node?.type === "identifier" && pause && isSuspect ? [{ node, isVariable: true, isGuard, pause }] : [];
  });
}
