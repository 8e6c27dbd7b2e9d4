import { declaredType, usesOf } from "../../../syntax/bindings";
import { contains } from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import { isReadAfter, usesAfter, writesTo } from "../copies/accesses";
import { movedCaptures } from "../copies/copies";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Doubt } from "../revision";

/** `move` gives a closure its own copy of a number, and the two then go their own ways. */
export const capturedCopy: Doubt = (revision) => {
  for (const { closure, variable } of movedCaptures(revision)) {
    if ((declaredType(variable) ?? initialValue(variable))?.text.startsWith("&")) continue;
    const isWrite = (use: SyntaxNode): boolean => writesTo(revision.after, use).some(({ isInterior }) => !isInterior);
    const inside = usesOf(variable).filter((use) => contains(closure, use));
    if (inside.some(isWrite) && isReadAfter(variable, closure)) {
      return `the closure changes its own copy, and no longer the outer \`${variable.text}\``;
    }
    if (usesAfter(variable, closure).some(isWrite))
      return `the closure does not see later changes to \`${variable.text}\``;
  }
  return undefined;
};
