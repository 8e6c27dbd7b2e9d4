import { enclosingFunction, returnedExpressions } from "../../../syntax/navigation";
import { returnTypeOf, setReturnType } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { BOXES, FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { boxed } from "../adapters";

/** A function is declared to return a trait. */
export const returnedTrait = fixRule({
  name: "returned-trait",
  kinds: ["trait-as-type"],
  propose({ node }) {
    const callable = enclosingFunction(node);
    if (!callable || returnTypeOf(callable) !== node.text) return [];
    const opaque = `impl ${node.text.replace(/^(impl|dyn) /, "")}`;
    return [{ title: `Return \`${opaque}\``, ...FREE, edits: setReturnType(callable, opaque) }, returnBoxed(callable)];
  },
});

/** Makes a function that returns a trait, bare or with `impl`, return a trait object. */
export function returnBoxed(callable: SyntaxNode): Proposal {
  const type = `Box<dyn ${returnTypeOf(callable).replace(/^(impl|dyn) /, "")}>`;
  return {
    title: `Return \`${type}\``,
    ...BOXES,
    edits: [...setReturnType(callable, type), ...boxed(returnedExpressions(callable))],
  };
}
