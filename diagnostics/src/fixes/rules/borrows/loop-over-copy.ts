import { asCall } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { contains, field } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { makeCopyable } from "../ownership/copyable-types";
import { writtenTypeOf } from "../ownership/moves";
import { conflictOf, holdingDeclaration } from "./conflicts";

/** A loop's body changes the collection that the loop runs over, or the struct that holds it. */
export const loopOverCopy: FixRule = {
  name: "loop-over-copy",
  codes: ["E0502", "E0506"],
  propose(context) {
    const conflict = conflictOf(context);
    const loop = conflict && holdingDeclaration(conflict.borrow);
    if (
      !conflict ||
      conflict.isMutable ||
      loop?.type !== "for_expression" ||
      !contains(field(loop, "body"), conflict.access)
    )
      return [];
    const collection =
      conflict.borrow.type === "reference_expression" ? field(conflict.borrow, "value") : conflict.borrow;
    const change = asCall(conflict.access);
    // Positions in the copy would no longer match the original's.
    const shifts =
      /^(remove|insert|swap_remove)$/.test(change?.name.text ?? "") &&
      /\benumerate\(/.test(field(loop, "value")?.text ?? "");
    if (!collection || collection.type === "self" || shifts) return [];

    const type = writtenTypeOf(context.trees, collection);
    const cloneable = makeCopyable(context.trees, type.replace(/^&(mut )?/, ""), "Clone", collection);
    return [
      {
        title: `Loop over a copy of ${quoted(collection.text)}`,
        cost: "copies the collection; the loop does not see what its body changes",
        price: "copy",
        edits: [
          ...(cloneable?.edits ?? []),
          ...suffix(collection, /^&(mut )?\[/.test(type) ? ".to_vec()" : ".clone()"),
        ],
      },
    ];
  },
};
