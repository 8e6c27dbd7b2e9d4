import type { Edit } from "../../../../compiler/problem";
import { FUNCTION_ITEMS, rootsMentioning, TYPE_ITEMS } from "../../../../syntax/items";
import {
  freshLifetime,
  isInCallback,
  lifetimesOf,
  redeclare,
  slotsIn,
  writeLifetimes,
  type TypeSlot,
} from "../../../../syntax/lifetime-slots";
import { nameOf } from "../../../../syntax/members";
import { closest, descendantsNamed, same, type MaybeNode } from "../../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../../syntax/syntax-trees";

/** Each place where a type or a trait is named as a type, apart from its definition. */
export function mentionsOf(trees: SyntaxTrees, item: SyntaxNode): SyntaxNode[] {
  return rootsMentioning(trees, nameOf(item), item)
    .flatMap((root) => descendantsNamed(root, ["type_identifier"], nameOf(item)))
    .filter((name) => !same(name.parent, item) && !isLiteralOrPattern(name));
}

function isLiteralOrPattern(name: SyntaxNode): boolean {
  const owner = name.parent?.type === "scoped_type_identifier" ? name.parent.parent : name.parent;
  return owner?.type === "struct_expression" || owner?.type === "struct_pattern";
}

/** The `impl`, type or function in whose head a mention stands. In a body, lifetimes are inferred. */
export function headOwning(mention: SyntaxNode): SyntaxNode | null {
  const owner = closest(mention, "block", "impl_item", "trait_item", "type_item", ...TYPE_ITEMS, ...FUNCTION_ITEMS);
  return owner?.type === "block" ? null : owner;
}

/** Writes the item's first lifetime into the slots, and declares one if it has none. */
export function nameOnItem(item: SyntaxNode, slots: readonly TypeSlot[]): Edit[] {
  const [declared] = lifetimesOf(item);
  const lifetime = declared ?? freshLifetime(item);
  return slots.length === 0
    ? []
    : [...redeclare(item, declared ? [] : [lifetime]), ...writeLifetimes(slots, () => lifetime)];
}

/** The written `'static`s in a type, and the trait objects that are `'static` because they name no lifetime. */
export function pinnedIn(trees: SyntaxTrees, type: MaybeNode): TypeSlot[] {
  return slotsIn(trees, type).filter(
    ({ node, written }) => (written === "'static" || node.type === "dynamic_type") && !isInCallback(node),
  );
}
