import { removeFromList, removeLine, replace } from "../../../syntax/edit-builders";
import { deriveLists, derivesOf, implsOf, typeDefinition } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, field, partsOf } from "../../../syntax/navigation";
import type { Cost } from "../../costs";
import { fixRule } from "../../fix";
import { deriveThroughout } from "../traits/derives";

const MOVES: Cost = { price: "signature", cost: "values move, and are copied only by `.clone()`" };

/** `Copy` on a type that owns something, which can be `Clone` at most. */
export const impossibleCopy = fixRule({
  name: "impossible-copy",
  kinds: ["impossible-copy"],
  propose({ node, trees }) {
    const item = typeDefinition(trees, (field(closest(node, "impl_item"), "type") ?? node).text, node);
    if (!item) return [];
    const title = `Make \`${nameOf(item)}\` \`Clone\` in place of \`Copy\``;
    const written = implsOf(trees, nameOf(item), item).find((other) => field(other, "trait")?.text === "Copy");
    if (written)
      return [{ title, ...MOVES, edits: [removeLine(written), ...deriveThroughout([item], ["Clone"], trees)] }];
    const derived = deriveLists(item)
      .flatMap(partsOf)
      .find(({ text }) => text === "Copy");
    if (!derived) return [];
    const attribute = partsOf(derived.parent).length === 1 ? closest(derived, "attribute_item") : null;
    const edits = [attribute ? removeLine(attribute) : removeFromList(derived)];
    const dropped = { title: `Stop deriving \`Copy\` for \`${nameOf(item)}\``, ...MOVES, edits };
    return derivesOf(item).includes("Clone")
      ? [dropped]
      : [{ title, ...MOVES, edits: [replace(derived, "Clone")] }, dropped];
  },
});
