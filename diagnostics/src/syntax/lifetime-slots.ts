import type { Edit } from "../compiler/problem";
import { addGenericParameter, insertAfter, insertBefore, replace, replaceRange } from "./edit-builders";
import { baseTypeName, itemsNamed, rootsMentioning, TYPE_ITEMS } from "./items";
import { genericsOf, nameOf, removeGeneric, removeWord } from "./members";
import {
  ancestors,
  childOfType,
  closest,
  contains,
  descendants,
  distinctNodes,
  field,
  isField,
  partsOf,
  same,
  type MaybeNode,
} from "./navigation";
import type { SyntaxNode, SyntaxTrees } from "./syntax-trees";

/** A place in a type that has a lifetime, written or not. */
export interface TypeSlot {
  /** A reference, a lifetime, a type that leaves its lifetimes out, or a `dyn` or `impl` that has no lifetime bound. */
  node: SyntaxNode;
  /** Undefined when it is left out, or is `'_`. */
  written?: string;
}

const STANDARD_BORROWERS =
  /^(Iter|IterMut|Chars|CharIndices|Split\w*|Keys|Values|ValuesMut|Drain|Ref|RefMut|Cow|\w+Guard)$/;
export const NEVER_BORROW = /^(Self|Option|Result|Vec|String|Box|Rc|Arc|HashMap)$/;

/** In text order. */
export function slotsIn(trees: SyntaxTrees, type: MaybeNode): TypeSlot[] {
  const kinds = ["reference_type", "self_parameter", "lifetime", "type_identifier", "dynamic_type", "abstract_type"];
  return descendants(type, ...kinds).flatMap((node): TypeSlot | TypeSlot[] => {
    if (node.type === "type_identifier") return Array.from({ length: lifetimesLeftOut(trees, node) }, () => ({ node }));
    if (isObject(node)) return isUnbounded(node) ? { node } : [];
    const isOwn =
      node.type === "lifetime"
        ? !/^(reference_type|self_parameter|for_lifetimes)$/.test(node.parent?.type ?? "")
        : node.text.startsWith("&");
    const name = (node.type === "lifetime" ? node : childOfType(node, "lifetime"))?.text;
    return isOwn ? { node, written: name === "'_" ? undefined : name } : [];
  });
}

/** The slots that need a name wherever lifetimes are not inferred. */
export function elidedIn(trees: SyntaxTrees, type: MaybeNode): TypeSlot[] {
  return slotsIn(trees, type).filter(({ node, written }) => !written && !isObject(node) && !isInCallback(node));
}

export function isObject(node: SyntaxNode): boolean {
  return node.type === "dynamic_type" || node.type === "abstract_type";
}

/** Whether the slot is in the signature of an `Fn` bound or a function pointer, which elides by itself. */
export function isInCallback(node: SyntaxNode): boolean {
  return node.parent?.type !== "bounded_type" && closest(node, "function_type") !== null;
}

/** Behind a reference, an object takes that reference's lifetime. */
function isUnbounded(object: SyntaxNode): boolean {
  const whole = withBounds(object);
  const owner = whole.parent?.type === "tuple_type" ? whole.parent.parent : whole.parent;
  return owner?.type !== "reference_type" && !/\+\s*('|use\b)[^+]*(\+[\w\s]+)*$/.test(whole.text);
}

function withBounds(object: SyntaxNode): SyntaxNode {
  return object.parent?.type === "bounded_type" ? withBounds(object.parent) : object;
}

function lifetimesLeftOut(trees: SyntaxTrees, name: SyntaxNode): number {
  const isBinding = name.parent?.type === "type_binding" && isField(name, "name");
  if (NEVER_BORROW.test(name.text) || isBinding || childOfType(argumentsAfter(name), "lifetime")) return 0;
  const [definition] = itemsNamed(trees, name.text, [...TYPE_ITEMS, "type_item", "trait_item"], name);
  return definition ? lifetimesOf(definition).length : Number(STANDARD_BORROWERS.test(name.text));
}

function argumentsAfter(name: SyntaxNode): SyntaxNode | null {
  const path = name.parent?.type === "scoped_type_identifier" ? name.parent : name;
  return isField(path, "type") ? field(path.parent, "type_arguments") : null;
}

/** Writes lifetimes into slots, or elides them where the name is undefined. Slots of one node are given together. */
export function writeLifetimes(slots: readonly TypeSlot[], nameOf: (slot: TypeSlot) => string | undefined): Edit[] {
  return distinctNodes(slots.map(({ node }) => node)).flatMap((node) => {
    const names = slots.filter((slot) => same(slot.node, node)).map((slot) => nameOf(slot) ?? "'_");
    const [present, text] = [childOfType(node, "lifetime"), names.join(", ")];
    if (isObject(node)) return insertAfter(withBounds(node), ` + ${text}`);
    if (node.type === "lifetime") return replace(node, text);
    if (node.type === "type_identifier") {
      const [first] = partsOf(argumentsAfter(node));
      return first ? insertBefore(first, `${text}, `) : insertAfter(node, `<${text}>`);
    }
    if (present) return text === "'_" ? removeWord(present) : replace(present, text);
    return text === "'_" ? [] : insertAfter(node.firstChild ?? node, `${text} `);
  });
}

/** The lifetimes that an item declares. */
export function lifetimesOf(item: MaybeNode): string[] {
  return genericsOf(item).flatMap((parameter) => /^'\w+/.exec(parameter.text)?.[0] ?? []);
}

/** The lifetimes that are declared on the items around a node, innermost first. */
export function lifetimesInScope(node: MaybeNode): string[] {
  return ancestors(node).flatMap(lifetimesOf);
}

export function freshLifetime(item: SyntaxNode, more: readonly string[] = []): string {
  const taken = [...more, ...lifetimesInScope(item), ...descendants(item, "lifetime").map((lifetime) => lifetime.text)];
  return Array.from("abcdefgh", (letter) => `'${letter}`).find((name) => !taken.includes(name)) ?? "'this";
}

/** Adds lifetime parameters to an item, and removes others. */
export function redeclare(item: SyntaxNode, added: readonly string[], removed: readonly string[] = []): Edit[] {
  const list = field(item, "type_parameters");
  if (!list || removed.length === 0) return added.length > 0 ? addGenericParameter(item, added.join(", ")) : [];
  const kept = partsOf(list).filter((parameter) => !removed.includes(nameOf(parameter)));
  // The bounds of the type parameters, which follow the lifetimes, stay free for other edits.
  const firstType = kept.find(({ type }) => type !== "lifetime_parameter");
  const texts = [...added, ...kept.filter(({ type }) => type === "lifetime_parameter").map(({ text }) => text)];
  if (firstType)
    return [replaceRange(list, list.startIndex + 1, firstType.startIndex, texts.map((text) => `${text}, `).join(""))];
  return [replace(list, texts.length > 0 ? `<${texts.join(", ")}>` : "")];
}

/** The lifetime parameters of an item that nothing uses but the given nodes. */
export function usedOnlyIn(item: SyntaxNode, users: readonly SyntaxNode[]): string[] {
  const uses = descendants(item, "lifetime").filter((use) => !isField(use, "name"));
  const isGone = (use: SyntaxNode): boolean => users.some((user) => contains(user, use));
  return lifetimesOf(item).filter((name) => uses.every((use) => use.text !== name || isGone(use)));
}

/** Removes the lifetime from each mention of a type that no longer takes one. */
export function dropLifetimeArguments(trees: SyntaxTrees, item: SyntaxNode): Edit[] {
  const lists = rootsMentioning(trees, nameOf(item), item)
    .flatMap((root) => descendants(root, "generic_type"))
    .flatMap(
      (type) =>
        (baseTypeName(type.text) === nameOf(item) && childOfType(field(type, "type_arguments"), "lifetime")) || [],
    );
  const owners = distinctNodes(
    lists.map((lifetime) => ancestors(lifetime).find((each) => lifetimesOf(each).includes(lifetime.text))),
  );
  // References that had the lifetime only for the type's sake go back to having none.
  const freed = owners.flatMap((owner) => {
    const references = descendants(owner, "lifetime").filter(
      (use) => /^(reference_type|self_parameter)$/.test(use.parent?.type ?? "") && !TYPE_ITEMS.includes(owner.type),
    );
    const unused = usedOnlyIn(owner, [...lists, ...references]).filter((name) =>
      lists.some(({ text }) => text === name),
    );
    return [...redeclare(owner, [], unused), ...references.filter(({ text }) => unused.includes(text)).map(removeWord)];
  });
  return [...lists.map(removeGeneric), ...freed];
}

/** Requires a declared lifetime to outlive another. */
export function addOutlives(declared: MaybeNode, shorter: string): Edit[] {
  const parameter = closest(declared, "lifetime_parameter");
  return parameter ? [insertAfter(parameter, `${parameter.text.includes(":") ? " +" : ":"} ${shorter}`)] : [];
}
