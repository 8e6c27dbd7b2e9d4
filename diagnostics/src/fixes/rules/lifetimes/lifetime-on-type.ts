import type { Edit } from "../../../compiler/problem";
import { bindingOf, declarationOf, declaredType } from "../../../syntax/bindings";
import { FUNCTION_ITEMS, implsOf, ownerOf, TYPE_ITEMS } from "../../../syntax/items";
import {
  elidedIn,
  freshLifetime,
  lifetimesOf,
  redeclare,
  writeLifetimes,
  type TypeSlot,
} from "../../../syntax/lifetime-slots";
import { nameOf } from "../../../syntax/members";
import { closest, descendants, distinctNodes, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";

/** A struct, enum or alias holds a reference and does not declare its lifetime. */
export const lifetimeOnType = fixRule({
  name: "lifetime-on-type",
  kinds: ["missing-lifetime"],
  propose({ node, trees }) {
    const item = closest(node, ...TYPE_ITEMS, "type_item", "impl_item", ...FUNCTION_ITEMS);
    if (!item || ownerOf(item) || ![...TYPE_ITEMS, "type_item"].includes(item.type)) return [];
    const slots = elidedIn(trees, field(item, "body") ?? field(item, "type"));
    const [name, [declared]] = [nameOf(item), lifetimesOf(item)];
    const write = (lifetime: string): Edit[] => writeLifetimes(slots, () => lifetime);
    if (slots.length === 0) return [];
    if (declared) {
      const title = `Use the lifetime \`${declared}\` in \`${name}\``;
      return [{ title, cost: "no cost at run time", price: "free", confidence: "likely", edits: write(declared) }];
    }
    return [
      {
        title: `Add a lifetime parameter to \`${name}\``,
        cost: `a \`${name}\` cannot outlive what it borrows`,
        price: "signature",
        confidence: "likely",
        edits: addLifetimeTo(trees, item, slots),
      },
      {
        title: `Let \`${name}\` hold only \`'static\` references`,
        cost: "it can store constants and literals, and nothing made at run time",
        price: "behaviour",
        edits: write("'static"),
      },
    ];
  },
});

/** Gives a type that has no lifetime one for these slots, and names it on its `impl`s and on what they store there. */
export function addLifetimeTo(trees: SyntaxTrees, item: SyntaxNode, slots: readonly TypeSlot[]): Edit[] {
  const fields = slots.map(({ node }) => nameOf(closest(node, "field_declaration")));
  const impls = implsOf(trees, nameOf(item), item).flatMap((block) => {
    const type = descendants(field(block, "type"), "type_identifier").find((each) => each.text === nameOf(item));
    if (!type || field(block, "type")?.text.includes("<'")) return [];
    const stored = descendants(block, "field_initializer", "shorthand_field_initializer", "assignment_expression")
      .filter((store) => fields.includes(store.firstNamedChild?.text.replace(/^self\./, "") ?? ""))
      .map((store) => bindingOf(store.lastNamedChild));
    const parameters = distinctNodes(stored).filter((binding) => declarationOf(binding)?.type === "parameter");
    return nameOnItem(block, [
      { node: type },
      ...parameters.flatMap((binding) => elidedIn(trees, declaredType(binding))),
    ]);
  });
  return [...nameOnItem(item, slots), ...impls];
}

/** Writes the item's first lifetime into the slots, and declares one if it has none. */
export function nameOnItem(item: SyntaxNode, slots: readonly TypeSlot[]): Edit[] {
  const [declared] = lifetimesOf(item);
  const lifetime = declared ?? freshLifetime(item);
  return slots.length === 0
    ? []
    : [...redeclare(item, declared ? [] : [lifetime]), ...writeLifetimes(slots, () => lifetime)];
}
