import { methodCallOn } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { descendants, enclosingFunction, field, same } from "../../../syntax/navigation";
import { dereferenced } from "../../../syntax/places";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { writtenTypeOf } from "../ownership/moves";

/** A part of a `&'a mut` is to last for all of `'a`. Reached through another reference, it can only be lent on. */
export const takeTheReference = fixRule({
  name: "take-the-reference",
  kinds: ["lifetime-too-short", "parameter-too-short"],
  propose({ node, trees }) {
    const callable = enclosingFunction(node);
    const targets = descendants(callable, "assignment_expression").flatMap(
      (assignment) => field(assignment, "left") ?? [],
    );
    return targets.flatMap((target) => {
      const type = writtenTypeOf(trees, target).text;
      const holder = dereferenced(target) ?? target;
      const end = target.parent?.endIndex ?? 0;
      const reads = descendants(callable, holder.type).filter(
        (each) => each.text === holder.text && each.startIndex < end && !same(each, holder),
      );
      const taking = same(holder, target) ? `std::mem::take(&mut ${holder.text})` : `std::mem::take(${holder.text})`;
      return reads.slice(-2).flatMap((read): Proposal | [] => {
        const call = methodCallOn(read);
        const isSliced =
          /^&('\w+ )?mut \[/.test(type) &&
          (read.parent?.type === "index_expression" || /^split_\w+_mut$/.test(call?.name.text ?? ""));
        const isOpened =
          /^Option<&('\w+ )?mut /.test(type) && (!call || /^(as_(deref_)?mut|map|and_then)$/.test(call.name.text));
        if (!isSliced && !isOpened) return [];
        const viewed = call?.name.text.startsWith("as_") ? call.node : read;
        const edit = isSliced
          ? replace(read, taking)
          : replace(read.parent?.type === "reference_expression" ? read.parent : viewed, `${holder.text}.take()`);
        const isSeenEmpty = reads.some((other) => other.startIndex > read.startIndex);
        const cost = "it is empty until it is assigned again";
        return {
          title: `Take the reference out of ${quoted(holder.text)}`,
          cost,
          price: isSeenEmpty ? "behaviour" : "free",
          restates: true,
          edits: [edit],
        };
      });
    });
  },
});
