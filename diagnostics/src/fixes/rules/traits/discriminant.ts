import { callTaking } from "../../../syntax/calls";
import { wrap } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { macroNameOf } from "../../../syntax/macro-calls";
import { fieldTypesOf, membersOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { fixRule } from "../../fix";

/** An enum is printed as a number, without the cast. */
export const discriminant = fixRule({
  name: "discriminant",
  kinds: ["unmet-bound"],
  propose({ diagnosis: { type, trait }, node, trees }) {
    const item = macroNameOf(callTaking(node)?.node) ? typeDefinition(trees, type.text, node) : null;
    if (item?.type !== "enum_item" || fieldTypesOf(item).length > 0) return [];
    const isNumbered = trait.name === "Display" && membersOf(item).some((variant) => field(variant, "value"));
    if (!isNumbered && !/^(LowerHex|UpperHex|Binary|Octal)$/.test(trait.name)) return [];
    const [title, doubt] = [`Print the number of ${quoted(node)}`, isNumbered ? "its name may be meant" : undefined];
    return [{ title, price: "conversion", cost: "shows the discriminant", doubt, edits: wrap(node, "", " as i32") }];
  },
});
