import { methodCallOn } from "../../../syntax/calls";
import { insertAfter, replace } from "../../../syntax/edit-builders";
import { FUNCTION_ITEMS, itemsNamed, ownerOf, receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { genericsOf, nameOf, removeGeneric } from "../../../syntax/members";
import { enclosingFunction, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { CHANGES_SIGNATURE } from "../types/costs";

/** A `self` parameter of a type that a method cannot have. */
export const receivers: FixRule = {
  name: "receivers",
  codes: ["E0161", "E0307", "E0801"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    if (problem.code === "E0161") {
      const declared = itemsNamed(trees, methodCallOn(node)?.name.text ?? "", FUNCTION_ITEMS, node).find(
        (item) => ownerOf(item)?.type === "trait_item",
      );
      const byValue = declared
        ? signaturesTiedTo(trees, declared).flatMap((signature) => receiverOf(signature) ?? [])
        : [];
      const edits = byValue.map((receiver) => insertAfter(receiver, ": Box<Self>"));
      return [
        {
          title: `Make \`${nameOf(declared)}\` take \`self: Box<Self>\``,
          price: "signature",
          cost: "it can only be called on a box",
          edits,
        },
      ];
    }
    const method = enclosingFunction(node);
    const receiver = receiverOf(method);
    if (!receiver) return [];
    const generic = genericsOf(method).filter((parameter) => nameOf(parameter) === field(receiver, "type")?.text);
    return ["&self", "&mut self"].map((text) => ({
      title: `Take \`${text}\``,
      ...CHANGES_SIGNATURE,
      edits: [replace(receiver, text), ...generic.map(removeGeneric)],
    }));
  },
};
