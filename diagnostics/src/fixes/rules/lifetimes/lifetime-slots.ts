import type { Edit } from "../../../compiler/problem";
import { insertAfter, insertBefore, removeFromList, replace, replaceRange } from "../../../syntax/edit-builders";
import { baseTypeName, typeDefinition } from "../../../syntax/items";
import { removeGeneric } from "../../../syntax/members";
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
  type MaybeNode,
} from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";

/** The lifetimes that are declared on the items around a node, innermost first. */
export function lifetimesInScope(node: MaybeNode): string[] {
  return ancestors(node)
    .flatMap((item) => partsOf(field(item, "type_parameters")))
    .flatMap((parameter) => /^'\w+/.exec(parameter.text)?.[0] ?? []);
}

export function freshLifetime(item: SyntaxNode): string {
  const taken = [...lifetimesInScope(item), ...descendants(item, "lifetime").map((lifetime) => lifetime.text)];
  return Array.from("abcdefgh", (letter) => `'${letter}`).find((name) => !taken.includes(name)) ?? "'this";
}

/** The places in a type where a lifetime is left out: `&T`, `'_`, and a type of the user's that takes one. */
export function elidedIn(trees: SyntaxTrees, type: MaybeNode): SyntaxNode[] {
  return descendants(type, "reference_type", "self_parameter", "lifetime", "type_identifier").filter((node) => {
    if (contains(type, closest(node, "function_type"))) return false;
    if (node.type === "lifetime") return node.text === "'_";
    if (node.type !== "type_identifier") return node.text.startsWith("&") && !childOfType(node, "lifetime");
    const written = isField(node, "type") ? field(node.parent, "type_arguments") : null;
    const takesOne =
      node.text !== "Self" && field(typeDefinition(trees, node.text, node), "type_parameters")?.text.startsWith("<'");
    return takesOne && !childOfType(written, "lifetime");
  });
}

/** Writes a lifetime into a place that `elidedIn` found, or over the one that stands there. */
export function writeLifetime(slot: SyntaxNode, lifetime: string): Edit {
  const present = slot.type === "lifetime" ? slot : childOfType(slot, "lifetime");
  if (present) return replace(present, lifetime);
  if (slot.text.startsWith("&")) return replaceRange(slot, slot.startIndex + 1, slot.startIndex + 1, `${lifetime} `);
  const first = isField(slot, "type") ? partsOf(field(slot.parent, "type_arguments"))[0] : null;
  return first ? insertBefore(first, `${lifetime}, `) : insertAfter(slot, `<${lifetime}>`);
}

/** Removes the lifetime parameters of an item that only the given references use. */
export function dropUnusedLifetimes(item: SyntaxNode, removed: readonly SyntaxNode[]): Edit[] {
  const list = field(item, "type_parameters");
  const unused = partsOf(list).filter(
    (parameter) =>
      parameter.text.startsWith("'") &&
      descendants(item, "lifetime").every(
        (use) =>
          use.text !== parameter.text ||
          contains(parameter, use) ||
          removed.some((reference) => contains(reference, use)),
      ),
  );
  if (!list || !unused[0]) return [];
  return [unused.length === partsOf(list).length ? replace(list, "") : removeFromList(unused[0])];
}

/** Removes the lifetime from each mention of a type that no longer takes one. */
export function dropLifetimeArguments(root: SyntaxNode, name: string): Edit[] {
  const lists = descendants(root, "generic_type")
    .filter((type) => baseTypeName(type.text) === name)
    .flatMap((type) => field(type, "type_arguments") ?? []);
  const removals = lists.flatMap((list) => {
    const [first] = partsOf(list);
    return first?.type === "lifetime" ? [removeGeneric(first)] : [];
  });
  const owners = distinctNodes(lists.map((list) => closest(list, "function_item", "impl_item")));
  return [...removals, ...owners.flatMap((owner) => dropUnusedLifetimes(owner, lists))];
}

/** Requires a declared lifetime to outlive another. */
export function addOutlives(declared: SyntaxNode, shorter: string): Edit[] {
  const parameter = closest(declared, "lifetime_parameter");
  return parameter ? [insertAfter(parameter, `${parameter.text.includes(":") ? " +" : ":"} ${shorter}`)] : [];
}
