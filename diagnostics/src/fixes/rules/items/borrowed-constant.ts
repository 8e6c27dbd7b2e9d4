import { rootVariable } from "../../../syntax/bindings";
import { replace } from "../../../syntax/edit-builders";
import { itemsNamed } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { childOfType, distinctNodes } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** A constant that can change is borrowed, and so needs one address. */
export const borrowedConstant = fixRule({
  name: "borrowed-constant",
  kinds: ["borrowed-constant"],
  propose: ({ node, trees }) =>
    itemsNamed(trees, rootVariable(node)?.text ?? "", ["const_item"], node).map((item) => ({
      title: `Make \`${nameOf(item)}\` a \`static\``,
      price: "signature",
      cost: "all uses share one value",
      doubt: "each use had a fresh value until now",
      edits: distinctNodes([childOfType(item, "const")]).map((keyword) => replace(keyword, "static")),
    })),
});
