import { insertLineBefore } from "../../../syntax/edit-builders";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { itemBelow } from "../../../syntax/items";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

const MOST_VARIANTS = 4;

/** An enum derives `Default` and does not say which variant that is. */
export const defaultVariant = fixRule({
  name: "default-variant",
  kinds: ["no-default-variant"],
  propose({ node }) {
    const units = membersOf(itemBelow(closest(node, "attribute_item"))).filter((variant) => !field(variant, "body"));
    const named = units.filter((variant) => nameOf(variant) === "Default");
    return (named.length > 0 ? named : units.slice(0, MOST_VARIANTS)).map((variant) => ({
      title: `Make \`${nameOf(variant)}\` the default`,
      ...FREE,
      confidence: "likely",
      edits: [insertLineBefore(variant, "#[default]")],
    }));
  },
});
