import { insertLineBefore, removeLine } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A `derive` or a `repr` on an item that it cannot apply to, and an enum that needs a `repr`. */
export const misplacedAttribute: FixRule = {
  name: "misplaced-attribute",
  codes: ["E0774", "E0084", "E0732"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    if (problem.code === "E0732") {
      const item = closest(node, "enum_item");
      // That is the type which discriminants have without the attribute.
      return item
        ? [
            {
              title: "Add `#[repr(isize)]`",
              price: "signature",
              cost: "fixes the enum's layout",
              edits: [insertLineBefore(item, "#[repr(isize)]")],
            },
          ]
        : [];
    }
    const attribute = closest(node, "attribute_item");
    if (!attribute) return [];
    const block = attribute.nextNamedSibling?.type === "impl_item" ? attribute.nextNamedSibling : null;
    const item = typeDefinition(trees, field(block, "type")?.text ?? "", block);
    if (item)
      return [
        {
          title: `Move the attribute to \`${nameOf(item)}\``,
          ...FREE,
          edits: [removeLine(attribute), insertLineBefore(item, attribute.text)],
        },
      ];
    return [
      {
        title: `Remove ${quoted(attribute, "the attribute")}`,
        price: "free",
        cost: "it cannot apply to this item",
        edits: [removeLine(attribute)],
      },
    ];
  },
};
