import { itemBelow } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import type { Doubt } from "../revision";

/** Only its name, or having no choice, can tell which variant is an enum's default. */
export const chosenDefault: Doubt = (revision) => {
  const [marked] = revision.addedNodes(/^default$/).map((word) => itemBelow(closest(word, "attribute_item")));
  if (marked?.type !== "enum_variant" || nameOf(marked) === "Default") return undefined;
  const units = membersOf(closest(marked, "enum_item")).filter((variant) => !field(variant, "body"));
  const other = units.map(nameOf).find((name) => name !== nameOf(marked));
  return other && `\`${other}\` may be meant as the default`;
};
