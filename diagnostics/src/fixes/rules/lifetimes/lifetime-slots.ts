import type { Edit } from "../../../compiler/problem";
import { insertAfter, insertBefore, replace, replaceRange } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import {
  ancestors,
  childOfType,
  closest,
  contains,
  descendants,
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
