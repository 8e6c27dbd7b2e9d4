import { implsOf } from "../../../syntax/items";
import { implHeader, insertItemAfter, nameOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";
import { definitionOf } from "./error-types";

/** The user's type is used as an error, can be displayed, and only does not say that it is one. */
export const errorImpl = fixRule({
  name: "error-impl",
  kinds: ["unmet-bound"],
  propose({ diagnosis: { trait, type }, node, trees }) {
    const item = /^(std::error::|Std)?Error$/.test(trait.path) ? definitionOf(trees, type, node) : undefined;
    if (!item) return [];
    const display = implsOf(trees, nameOf(item), item).find((block) => field(block, "trait")?.text.endsWith("Display"));
    if (!display) return [];
    const edits = [insertItemAfter(display, `${implHeader(item, "std::error::Error")} {}`)];
    return [
      {
        title: `Implement \`Error\` for \`${nameOf(item)}\``,
        price: "signature",
        cost: "the type gains a trait",
        edits,
      },
    ];
  },
});
