// The small changes to one expression that many rules propose, so that each has one title.
import type { Edit } from "../../compiler/problem";
import { keepOnly, prefix, suffix, wrap } from "../../syntax/edit-builders";
import { borrowed, quoted } from "../../syntax/places";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import { FREE } from "../costs";
import type { Proposal } from "../fix";

export function removeOperator(node: SyntaxNode, operand: SyntaxNode): Proposal {
  return { title: `Remove the \`${node.text[0]}\` before ${quoted(operand)}`, ...FREE, edits: keepOnly(node, operand) };
}

export function dereferenceValue(node: SyntaxNode, depth = 1): Proposal {
  return { title: `Dereference ${quoted(node)}`, ...FREE, edits: prefix(node, "*".repeat(Math.max(1, depth))) };
}

/** Puts a method call after `x`, or in place of the `&` of `&x`. */
export function callOnValue(node: SyntaxNode, call: string): Edit[] {
  const value = borrowed(node) ?? node;
  return [...keepOnly(node, value), ...suffix(value, call)];
}

/** Puts those of the values that are not in a `Box` yet into one. */
export function boxed(values: readonly SyntaxNode[]): Edit[] {
  return values.filter(({ text }) => !text.startsWith("Box::new(")).flatMap((value) => wrap(value, "Box::new(", ")"));
}
