import { removeFromList, removeLine, replace } from "../../../syntax/edit-builders";
import { deriveLists, derivesOf, implsOf, typeDefinition } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, field, nodeAt, partsOf } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { deriveThroughout } from "../traits/derives";

/** `Copy` on a type that owns something, which can be `Clone` at most. */
export const impossibleCopy: FixRule = {
  name: "impossible-copy",
  codes: ["E0204", "E0184"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const block = closest(node, "impl_item");
    const item = typeDefinition(trees, field(block, "type")?.text ?? node?.text ?? "", node);
    if (!item) return [];
    const written = implsOf(trees, nameOf(item), item).find((other) => field(other, "trait")?.text === "Copy");
    const derived = deriveLists(item)
      .flatMap(partsOf)
      .find(({ text }) => text === "Copy");
    const cost = { price: "signature", cost: "values move, and are copied only by `.clone()`" } as const;
    const title = `Make \`${nameOf(item)}\` \`Clone\` in place of \`Copy\``;
    if (written)
      return [{ title, ...cost, edits: [removeLine(written), ...deriveThroughout([item], ["Clone"], trees)] }];
    if (!derived) return [];
    const attribute = partsOf(derived.parent).length === 1 ? closest(derived, "attribute_item") : null;
    const dropped = {
      title: `Stop deriving \`Copy\` for \`${nameOf(item)}\``,
      ...cost,
      edits: [attribute ? removeLine(attribute) : removeFromList(derived)],
    };
    return derivesOf(item).includes("Clone")
      ? [dropped]
      : [{ title, ...cost, edits: [replace(derived, "Clone")] }, dropped];
  },
};
