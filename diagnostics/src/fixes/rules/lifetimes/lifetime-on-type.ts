import type { Edit } from "../../../compiler/problem";
import { FUNCTION_ITEMS, ownerOf, TYPE_ITEMS } from "../../../syntax/items";
import { elidedIn, lifetimesOf, writeLifetimes } from "../../../syntax/lifetime-slots";
import { nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";
import { withLifetime } from "./unpin-type";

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
        edits: withLifetime(trees, item, slots),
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
