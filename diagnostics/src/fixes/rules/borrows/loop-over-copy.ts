import { asCall } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { contains, field } from "../../../syntax/navigation";
import { isUnsized, referent } from "../../../syntax/type-queries";
import { mayChangeField, pathOf } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { makeCopyable } from "../ownership/copyable-types";
import { writtenTypeOf } from "../ownership/moves";
import { conflictRule } from "./conflicts";

/** A loop's body changes the collection that the loop runs over, or the struct that holds it. */
export const loopOverCopy = conflictRule(
  "loop-over-copy",
  ({ declaration: loop, borrow, access, isMutable }, { trees }) => {
    const body = loop?.type === "for_expression" ? field(loop, "body") : null;
    const collection = borrow.type === "reference_expression" ? field(borrow, "value") : borrow;
    if (isMutable || !body || !contains(body, access) || !collection || collection.type === "self") return [];
    // Positions in the copy would no longer match the original's.
    const shifts = /^(remove|insert|swap_remove)$/.test(asCall(access)?.name.text ?? "");
    if (shifts && /\benumerate\(/.test(field(loop, "value")?.text ?? "")) return [];
    const type = referent(writtenTypeOf(trees, collection));
    const copy = suffix(collection, type.form === "list" && isUnsized(type) ? ".to_vec()" : ".clone()");
    const isChanged = mayChangeField(trees, body, pathOf(collection).at(-1) ?? "");
    return [
      {
        title: `Loop over a copy of ${quoted(collection.text)}`,
        cost: "copies the collection; the loop does not see what its body changes",
        price: "copy",
        doubt: isChanged ? `the loop does not see its own changes to ${quoted(collection.text)}` : undefined,
        edits: [...(makeCopyable(trees, type, "Clone", collection)?.edits ?? []), ...copy],
      },
    ];
  },
);
