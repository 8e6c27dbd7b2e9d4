import { insertLineBefore, removeLine } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** A `derive` or a `repr` on an item that it cannot apply to. */
export const misplacedAttribute = fixRule({
  name: "misplaced-attribute",
  kinds: ["misplaced-attribute"],
  propose({ node, trees }) {
    const attribute = closest(node, "attribute_item");
    if (!attribute) return [];
    const block = attribute.nextNamedSibling?.type === "impl_item" ? attribute.nextNamedSibling : null;
    const [item, removal] = [typeDefinition(trees, field(block, "type")?.text ?? "", block), removeLine(attribute)];
    if (item)
      return [
        {
          title: `Move the attribute to \`${nameOf(item)}\``,
          ...FREE,
          edits: [removal, insertLineBefore(item, attribute.text)],
        },
      ];
    const [title, doubt] = [`Remove ${quoted(attribute, "the attribute")}`, "it may belong to another item"];
    return [{ title, price: "free", cost: "it cannot apply to this item", doubt, edits: [removal] }];
  },
});
