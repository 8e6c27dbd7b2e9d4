import type { Edit } from "../../../compiler/problem";
import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { insertAfter, insertBefore, wrap } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";

/** Whether no name that this part of a pattern introduces is used. */
export function bindsNothingUsed(part: SyntaxNode): boolean {
  const onlyBinds =
    /^(_|identifier|mut_pattern|ref_pattern|field_pattern)$/.test(part.type) && !/^\p{Lu}/u.test(part.text);
  return onlyBinds && namesBoundBy(part).every((name) => usesOf(name).length === 0);
}

/** Adds a condition to a match arm. */
export function addGuard(arm: SyntaxNode, condition: string): Edit[] {
  const pattern = field(arm, "pattern");
  const guard = field(pattern, "condition");
  if (!guard) return pattern ? [insertAfter(pattern, ` if ${condition}`)] : [];
  return guard.text.includes("||") ? wrap(guard, `${condition} && (`, ")") : [insertBefore(guard, `${condition} && `)];
}
