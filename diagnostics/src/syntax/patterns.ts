import type { Edit } from "../compiler/problem";
import { declarationOf } from "./bindings";
import { insertBefore, replaceRange } from "./edit-builders";
import { childOfType, closest, field, same, type MaybeNode } from "./navigation";
import type { SyntaxNode } from "./syntax-trees";

/** The `mut` of a binding that has one. */
export function mutOf(binding: MaybeNode): SyntaxNode | null {
  const before = binding?.previousSibling;
  return before?.type === "mutable_specifier" ? before : null;
}

export function addMut(binding: SyntaxNode): Edit[] {
  return mutOf(binding) ? [] : [insertBefore(binding, "mut ")];
}

/** Removes the `mut` of a binding, `&mut x`, `&mut T` or `&mut self`. */
export function removeMut(node: MaybeNode): Edit[] {
  const keyword = childOfType(node, "mutable_specifier") ?? mutOf(node);
  const next = keyword?.nextSibling;
  return keyword && next ? [replaceRange(keyword, keyword.startIndex, next.startIndex, "")] : [];
}

/** Whether the binding is the whole pattern of its `let` or parameter, and not a part of one. */
export function isPlainBinding(binding: MaybeNode): boolean {
  return same(field(declarationOf(binding), "pattern"), binding);
}

/** The expression that a binding's pattern is matched against, or that its loop runs over. */
export function matchedValue(binding: MaybeNode): SyntaxNode | null {
  const declaration = declarationOf(binding);
  return field(declaration?.type === "match_arm" ? closest(declaration, "match_expression") : declaration, "value");
}

/** What a plain `let` gives the binding. */
export function initialValue(binding: MaybeNode): SyntaxNode | null {
  return declarationOf(binding)?.type === "let_declaration" && isPlainBinding(binding) ? matchedValue(binding) : null;
}
