import type { Edit } from "../compiler/problem";
import { sourceOf } from "./code-trees";
import {
  indentationOf,
  indentUnit,
  insertAfter,
  insertBefore,
  removeFromList,
  replaceRange,
  separatorAt,
  startsItsLine,
  trailingComment,
} from "./edit-builders";
import { baseTypeName, itemsNamed, typeDefinition } from "./items";
import { ancestors, childOfType, closest, descendants, field, partsOf, type MaybeNode } from "./navigation";
import type { SyntaxTrees } from "./syntax-trees";
import { type SyntaxNode } from "./syntax-trees";

export function nameOf(item: MaybeNode): string {
  return field(item, "name")?.text ?? "";
}

/** The fields, variants, arms or items between a node's braces. */
export function membersOf(node: MaybeNode): SyntaxNode[] {
  return partsOf(field(node, "body"));
}

/** The types of the fields of a struct, or of all variants of an enum. */
export function fieldTypesOf(item: SyntaxNode): SyntaxNode[] {
  return descendants(item, "field_declaration", "ordered_field_declaration_list").flatMap((holder) =>
    holder.childrenForFieldName("type"),
  );
}

/** The user's field that a struct literal gives this value to. */
export function fieldTaking(trees: SyntaxTrees, value: MaybeNode): SyntaxNode | null {
  const holder = value?.type === "shorthand_field_initializer" ? value : value?.parent;
  if (!holder?.type.endsWith("field_initializer")) return null;
  const owner = typeDefinition(trees, nameOf(closest(holder, "struct_expression")), value);
  return memberNamed(owner, (field(holder, "field") ?? holder).text);
}

export function memberNamed(owner: MaybeNode, name: string): SyntaxNode | null {
  return membersOf(owner).find((member) => nameOf(member) === name) ?? null;
}

/** The trait that an `impl` block implements, where it is the user's. */
export function traitImplementedBy(trees: SyntaxTrees, block: MaybeNode): SyntaxNode | null {
  const name = baseTypeName(field(block, "trait")?.text ?? "");
  return name ? (itemsNamed(trees, name, ["trait_item"], block)[0] ?? null) : null;
}

export function genericsOf(item: MaybeNode): SyntaxNode[] {
  return partsOf(field(item, "type_parameters"));
}

/** Where a type parameter with this name, as seen from `from`, is declared. */
export function typeParameterNamed(name: string, from: MaybeNode): SyntaxNode | null {
  return (
    ancestors(from)
      .flatMap(genericsOf)
      .find((parameter) => nameOf(parameter) === name) ?? null
  );
}

/** A name that no type parameter has at `near`. */
export function freshTypeParameter(near: SyntaxNode): string {
  return [..."TUVWXYZ"].find((name) => !typeParameterNamed(name, near)) ?? "Other";
}

/** What an item's `where` clause asks of a type. */
export function predicatesOn(item: MaybeNode, type: string): SyntaxNode[] {
  return partsOf(childOfType(item, "where_clause")).filter((predicate) => field(predicate, "left")?.text === type);
}

/** Removes one of a list of generic parameters or arguments, and the brackets with the last. */
export function removeGeneric(member: SyntaxNode): Edit {
  const list = member.parent;
  if (!list || partsOf(list).length > 1) return removeFromList(member);
  const first = list.previousSibling?.type === "::" ? list.previousSibling : list;
  return replaceRange(list, first.startIndex, list.endIndex, "");
}

/** Removes a keyword or modifier and the space after it. */
export function removeWord(word: SyntaxNode): Edit {
  const space = /^[ \t]*/.exec(sourceOf(word).slice(word.endIndex))?.[0] ?? "";
  return replaceRange(word, word.startIndex, word.endIndex + space.length, "");
}

/** Text that was written without indentation and with a tab for each level, as it must stand beside `near`. */
export function indentedLike(near: SyntaxNode, text: string): string {
  return text.replaceAll("\t", indentUnit(near)).replace(/\n(?!\n)/g, `\n${indentationOf(near)}`);
}

/** Adds an item above another, with an empty line between them. */
export function insertItemBefore(item: SyntaxNode, text: string): Edit {
  return insertBefore(item, text + (startsItsLine(item) ? "\n" : "") + separatorAt(item));
}

/** Puts `const` or `async` into a function's signature. */
export function addModifier(callable: SyntaxNode, word: string): Edit[] {
  const next = childOfType(callable, "function_modifiers") ?? childOfType(callable, "fn");
  return next ? [insertBefore(next, `${word} `)] : [];
}

/** Makes a plain `impl` one of a trait, whose members cannot be `pub`. */
export function makeTraitImpl(block: SyntaxNode, trait: string): Edit[] {
  const visibilities = membersOf(block).flatMap((member) => childOfType(member, "visibility_modifier") ?? []);
  return [insertBefore(field(block, "type") ?? block, `${trait} for `), ...visibilities.map(removeWord)];
}

/** Adds an item below another, after an empty line. A tab in `text` is one level of indentation. */
export function insertItemAfter(item: SyntaxNode, text: string): Edit {
  return insertAfter(trailingComment(item) ?? item, indentedLike(item, `\n\n${text}`));
}

/** `impl<T: Bound> Trait for Name<T>` for a struct or an enum. */
export function implHeader(item: SyntaxNode, trait: string): string {
  const generics = genericsOf(item);
  const inBrackets = (parts: string[]): string => (parts.length > 0 ? `<${parts.join(", ")}>` : "");
  const declared = generics.map((parameter) => nameOf(parameter) + (field(parameter, "bounds")?.text ?? ""));
  return `impl${inBrackets(declared)} ${trait} for ${nameOf(item)}${inBrackets(generics.map(nameOf))}`;
}

/** Adds an `impl` below a struct or an enum. A tab in `body` is one level of indentation. */
export function addImpl(item: SyntaxNode, trait: string, body: string): Edit {
  return insertItemAfter(item, `${implHeader(item, trait)} {\n${body}\n}`);
}

/** Adds arguments or parameters at the end of a list in parentheses. */
export function appendToList(list: MaybeNode, text: string): Edit[] {
  const last = partsOf(list).at(-1);
  if (last) return [insertAfter(last, `, ${text}`)];
  return list?.firstChild ? [insertAfter(list.firstChild, text)] : [];
}

/** Adds members at the end of a list in braces. A tab in them is one level of indentation. */
export function appendMembers(body: SyntaxNode, members: readonly string[], separator = ""): Edit[] {
  const last = partsOf(body).at(-1);
  const lines = members.map((member) => member + separator).join("\n");
  if (!last) {
    const text = indentedLike(body, `\n${lines}`.replaceAll("\n", "\n\t"));
    const comment = body.lastNamedChild;
    if (comment) return [insertAfter(comment, text)];
    return [replaceRange(body, body.startIndex + 1, body.endIndex - 1, `${text}\n${indentationOf(body)}`)];
  }
  const end = last.nextSibling?.type === "," ? last.nextSibling : last;
  const isBlockArm = last.type === "match_arm" && field(last, "value")?.type === "block";
  const closing = end.text.endsWith(separator) || isBlockArm ? "" : separator;
  if (!startsItsLine(last))
    return [insertAfter(end, `${closing} ${members.join(`${separator} `).replace(/\s+/g, " ")}`)];
  const edits = [insertAfter(end, closing), insertAfter(trailingComment(end) ?? end, indentedLike(last, `\n${lines}`))];
  return edits.filter((edit) => edit.text !== "");
}

/** The first of an item's attributes and documentation comments, or the item itself. */
export function topOf(item: SyntaxNode): SyntaxNode {
  let top = item;
  while (top.previousNamedSibling && /^(#\[|\/\/\/)/.test(top.previousNamedSibling.text))
    top = top.previousNamedSibling;
  return top;
}
