import { insertAfter } from "../../../syntax/edit-builders";
import { FUNCTION_ITEMS, ownerOf, TYPE_ITEMS } from "../../../syntax/items";
import { elidedIn, lifetimesInScope, type TypeSlot } from "../../../syntax/lifetime-slots";
import { nameOf } from "../../../syntax/members";
import { closest, field, type MaybeNode } from "../../../syntax/navigation";
import { fixRule, type Proposal } from "../../fix";
import { nameOnItem } from "./search/type-mentions";

/** The header of an `impl`, an associated type, a bound or a trait object leaves out a lifetime that it has to name. */
export const lifetimeInHeader = fixRule({
  name: "lifetime-in-header",
  kinds: ["missing-lifetime"],
  propose({ diagnosis, node, trees }) {
    const effect = { cost: "changes the declaration", price: "signature" } as const;
    if (diagnosis.of === "object") {
      const bounded = (name: string): Proposal => ({
        title: `Bound the trait object by \`${name}\``,
        ...effect,
        edits: [insertAfter(node, ` + ${name}`)],
      });
      return lifetimesInScope(node).map(bounded);
    }
    const item = closest(node, ...TYPE_ITEMS, ...FUNCTION_ITEMS, "impl_item", "trait_item", "type_item");
    const block = item?.type === "impl_item" ? item : ownerOf(item);
    const inTrait = elidedIn(trees, field(block, "trait"));
    const inHeader = [...inTrait, ...elidedIn(trees, field(block, "type"))];
    const named = (owner: MaybeNode, slots: TypeSlot[]): Proposal[] =>
      owner
        ? [
            {
              title: `Name the lifetime ${nameOf(owner) ? `in \`${nameOf(owner)}\`` : "on the `impl`"}`,
              ...effect,
              edits: nameOnItem(owner, slots),
            },
          ]
        : [];
    if (item?.type === "impl_item") return named(item, inHeader);
    if (item?.type === "type_item") return named(block, [...inHeader, ...elidedIn(trees, field(item, "type"))]);
    if (closest(node, "where_clause", "type_parameters"))
      return named(item, elidedIn(trees, closest(node, "reference_type")));
    return inTrait.length > 0 ? named(block, [...inTrait, ...elidedIn(trees, field(item, "return_type"))]) : [];
  },
});
