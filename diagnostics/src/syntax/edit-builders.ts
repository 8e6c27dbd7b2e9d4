import { applyChanges } from "../compiler/edits";
import type { Edit } from "../compiler/problem";
import { fileOf, sourceOf, spanOf } from "./code-trees";
import { deriveLists, derivesOf } from "./items";
import { closest, isField, partsOf, same } from "./navigation";
import type { SyntaxNode } from "./syntax-trees";

export function replace(node: SyntaxNode, text: string): Edit {
  return { ...spanOf(node), text };
}

/** Replaces a range of the file that `near` is in. */
export function replaceRange(near: SyntaxNode, start: number, end: number, text: string): Edit {
  return { file: fileOf(near), start, end, text };
}

export function insertBefore(node: SyntaxNode, text: string): Edit {
  return replaceRange(node, node.startIndex, node.startIndex, text);
}

export function insertAfter(node: SyntaxNode, text: string): Edit {
  return replaceRange(node, node.endIndex, node.endIndex, text);
}

/** Removes what stands around `inner` in `outer`: `&mut x` or `x.clone()` becomes `x`. */
export function keepOnly(outer: SyntaxNode, inner: SyntaxNode): Edit[] {
  return [
    replaceRange(outer, outer.startIndex, inner.startIndex, ""),
    replaceRange(outer, inner.endIndex, outer.endIndex, ""),
  ].filter((edit) => edit.start < edit.end);
}

/** Puts text around an expression. The shorthand in `Point { x }` is spelled out first. */
export function wrap(node: SyntaxNode, before: string, after: string): Edit[] {
  const isShorthand = [node.type, node.parent?.type].includes("shorthand_field_initializer");
  const opening = (isShorthand ? `${node.text}: ` : "") + before;
  return [insertBefore(node, opening), insertAfter(node, after)].filter((edit) => edit.text !== "");
}

const LOOSER_THAN_PREFIX = /^(binary|type_cast|range|assignment|closure)_expression$|^compound_assignment_expr$/;
const LOOSER_THAN_SUFFIX = /^(unary|reference|if|match)_expression$|^(unsafe_)?block$/;

/** Whether something follows the expression that binds tighter than `&` or `*`: `.name`, `[0]`, `?` or a call. */
export function hasSuffix(node: SyntaxNode): boolean {
  const parent = node.parent;
  if (parent?.type === "call_expression") return isField(node, "function");
  return /^(field|index|try|await)_expression$/.test(parent?.type ?? "") && same(parent?.firstChild, node);
}

/** Puts `&`, `&mut ` or `*` before an expression, with the parentheses that it needs. */
export function prefix(node: SyntaxNode, operator: string): Edit[] {
  const [open, close] = LOOSER_THAN_PREFIX.test(node.type) ? [`${operator}(`, ")"] : [operator, ""];
  return hasSuffix(node) ? wrap(node, `(${open}`, `${close})`) : wrap(node, open, close);
}

/** Puts `.clone()` or `?` after an expression, with the parentheses that it needs. */
export function suffix(node: SyntaxNode, text: string): Edit[] {
  const isLoose = LOOSER_THAN_PREFIX.test(node.type) || LOOSER_THAN_SUFFIX.test(node.type);
  return isLoose ? wrap(node, "(", `)${text}`) : wrap(node, "", text);
}

/** Removes one member of a list of arguments, fields or parameters, with its comma. */
export function removeFromList(member: SyntaxNode): Edit {
  const members = partsOf(member.parent);
  const index = members.findIndex((other) => same(other, member));
  const [previous, next] = [members[index - 1], members[index + 1]];
  if (next) return replaceRange(member, member.startIndex, next.startIndex, "");
  if (previous) return replaceRange(member, previous.endIndex, member.endIndex, "");
  const last = member.nextSibling?.type === "," ? member.nextSibling : member;
  return replaceRange(member, member.startIndex, last.endIndex, "");
}

function textBeforeOnLine(node: SyntaxNode): string {
  const source = sourceOf(node);
  return node.startIndex === 0 ? "" : source.slice(source.lastIndexOf("\n", node.startIndex - 1) + 1, node.startIndex);
}

/** The indentation of the line on which the node starts. */
export function indentationOf(node: SyntaxNode): string {
  return /^[ \t]*/.exec(textBeforeOnLine(node))?.[0] ?? "";
}

export function startsItsLine(node: SyntaxNode): boolean {
  return textBeforeOnLine(node).trim() === "";
}

/** One level of indentation, as this file writes it. */
export function indentUnit(node: SyntaxNode): string {
  return /\{\n(\t| +)/.exec(sourceOf(node))?.[1] ?? "    ";
}

/** What separates this statement or item from a new neighbour: a new line, or a space in one-line code. */
export function separatorAt(node: SyntaxNode): string {
  return startsItsLine(node) ? `\n${indentationOf(node)}` : " ";
}

/** Adds a statement, item or attribute above another, indented like it. */
export function insertLineBefore(node: SyntaxNode, text: string): Edit {
  return insertBefore(node, text + separatorAt(node));
}

/** Adds a statement or item below another, and below the comment that ends its line. */
export function insertLineAfter(node: SyntaxNode, text: string): Edit {
  const comment = startsItsLine(node) ? trailingComment(node) : null;
  return insertAfter(comment ?? node, separatorAt(node) + text);
}

export function trailingComment(node: SyntaxNode): SyntaxNode | null {
  const next = node.nextSibling;
  return next?.type === "line_comment" && next.startPosition.row === node.endPosition.row ? next : null;
}

/** Removes a statement or item, and its line when nothing else is on it. */
export function removeLine(node: SyntaxNode): Edit {
  const rest = /^[ \t]*\n?/.exec(sourceOf(node).slice(node.endIndex))?.[0] ?? "";
  if (!rest.endsWith("\n")) return replaceRange(node, node.startIndex, node.endIndex + rest.length, "");
  const lead = textBeforeOnLine(node);
  const start = node.startIndex - (lead.length - lead.trimEnd().length);
  return replaceRange(node, start, node.endIndex + (startsItsLine(node) ? rest.length : 0), "");
}

/** Adds the traits that a struct or enum does not derive yet. */
export function addDerives(item: SyntaxNode, traits: readonly string[]): Edit[] {
  const present = derivesOf(item);
  const missing = traits.filter((trait) => !present.includes(trait)).join(", ");
  if (!missing) return [];
  const list = deriveLists(item).at(-1);
  const last = partsOf(list).at(-1);
  return [last ? insertAfter(last, `, ${missing}`) : insertLineBefore(item, `#[derive(${missing})]`)];
}

/** Adds `use path;` to the module around `near`, unless that module already imports the name. */
export function addImport(near: SyntaxNode, path: string): Edit[] {
  const module = closest(near.parent, "mod_item")?.childForFieldName("body") ?? near.tree.rootNode;
  const items = partsOf(module);
  const imports = items.filter((item) => item.type === "use_declaration");
  const name = path.split("::").at(-1);
  if (imports.some((item) => item.text.match(/\w+(?=\s*[,;}])/g)?.some((word) => word === name))) return [];
  const lastImport = imports.at(-1);
  if (lastImport) return [insertLineAfter(lastImport, `use ${path};`)];
  let first = items[0];
  if (!first) return [];
  // Attributes and documentation belong to the item below them.
  for (let above = first.previousNamedSibling; above; above = above.previousNamedSibling) {
    if (above.type !== "attribute_item" && !/^\/(\/\/|\*\*)/.test(above.text)) break;
    first = above;
  }
  return [insertBefore(first, `use ${path};${startsItsLine(first) ? "\n" : ""}${separatorAt(first)}`)];
}

/** Adds a lifetime or type parameter to an item; lifetimes go first. */
export function addGenericParameter(item: SyntaxNode, parameter: string): Edit[] {
  const present = partsOf(item.childForFieldName("type_parameters"));
  const neighbour = parameter.startsWith("'")
    ? present.findLast((other) => other.text.startsWith("'"))
    : present.at(-1);
  if (neighbour) return [insertAfter(neighbour, `, ${parameter}`)];
  if (present[0]) return [insertBefore(present[0], `${parameter}, `)];
  const name = item.childForFieldName("name") ?? item.children.find((child) => child.type === "impl");
  return name ? [insertAfter(name, `<${parameter}>`)] : [];
}

/** The node's text after those of the edits that lie in it. */
export function textWith(node: SyntaxNode, edits: readonly Edit[]): string {
  const inside = edits.filter(
    ({ file, start, end }) => file === fileOf(node) && start >= node.startIndex && end <= node.endIndex,
  );
  const shifted = inside.map(({ start, end, text }) => ({
    start: start - node.startIndex,
    end: end - node.startIndex,
    text,
  }));
  return applyChanges(node.text, shifted);
}
