import { bindingOf, declaredType } from "../../../syntax/bindings";
import { fieldDeclarationOf, itemsNamed, TYPE_ITEMS } from "../../../syntax/items";
import { fieldTypesOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import { initializerOf } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import type { Revision } from "../revision";
import { statedType } from "../stated-types";

const HANDLE = /^(Rc|Arc|Weak|\w*Sender)$/;
const DEEPEST = 4;

/** Whether a clone of the value gets cells of its own, which change without any `mut` to show it. */
export function hasOwnCells(revision: Revision, original: SyntaxNode): boolean {
  const trees = revision.after;
  const written = declaredType(bindingOf(original)) ?? field(fieldDeclarationOf(trees, original), "type");
  const type = statedType(revision, original) ?? (written && parseType(written.text));
  return type ? ownsCell(trees, type, original, 0) : /^(Ref)?Cell::/.test(initializerOf(original)?.text ?? "");
}

function ownsCell(trees: SyntaxTrees, type: Type, near: SyntaxNode, depth: number): boolean {
  if (HANDLE.test(type.name) || depth > DEEPEST) return false;
  if (/^(Ref|Once)?Cell$/.test(type.name)) return true;
  const items = /^\p{Lu}/u.test(type.name) ? itemsNamed(trees, type.name, [...TYPE_ITEMS, "type_item"], near) : [];
  const inner = items.flatMap((item) => (item.type === "type_item" ? (field(item, "type") ?? []) : fieldTypesOf(item)));
  return [...type.parts, ...inner.map(({ text }) => parseType(text))].some((part) =>
    ownsCell(trees, part, near, depth + 1),
  );
}
