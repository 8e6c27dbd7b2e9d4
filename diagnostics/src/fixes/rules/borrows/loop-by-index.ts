import { freshName, usesOf } from "../../../syntax/bindings";
import { asCall, calleesOf, methodCallOn } from "../../../syntax/calls";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { onlyReads } from "../../../syntax/effects";
import { descendants, field } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { writtenTypeOf } from "../ownership/moves";
import { conflictOf, holdingDeclaration } from "./conflicts";

/** A loop borrows one field of `self` for its whole length, and its body calls a method of `self`. */
export const loopByIndex: FixRule = {
  name: "loop-by-index",
  codes: ["E0499", "E0502"],
  propose(context) {
    const conflict = conflictOf(context);
    const loop = conflict && holdingDeclaration(conflict.borrow);
    const [item, source] = [field(loop, "pattern"), field(loop, "value")];
    if (!conflict || loop?.type !== "for_expression" || item?.type !== "identifier" || !source) return [];
    const call = asCall(source);
    const collection = call && /^iter(_mut)?$/.test(call.name.text) ? call.receiver : field(source, "value");
    if (
      collection?.type !== "field_expression" ||
      !/^(Vec|VecDeque)<|^\[/.test(writtenTypeOf(context.trees, collection))
    )
      return [];
    const uses = usesOf(item);
    // If the body changes the collection, the indexes go stale.
    const name = field(collection, "field")?.text ?? "";
    const method = asCall(conflict.access) ?? methodCallOn(conflict.access);
    const callees = method ? calleesOf(context.trees, method) : [];
    if (callees.length === 0 || uses.some((use) => use.type === "string_literal")) return [];
    if (
      callees.some(
        (callee) => !onlyReads(callee) && descendants(callee, "field_identifier").some((each) => each.text === name),
      )
    )
      return [];
    const index = freshName("i", loop);
    const element = `${collection.text}[${index}]`;
    const rewritten = uses.map((use) => {
      if (use.parent?.text === `*${use.text}`) return replace(use.parent, element);
      return replace(use, hasSuffix(use) ? element : `${conflict.isMutable ? "&mut " : "&"}${element}`);
    });
    return [
      {
        title: `Loop over the indexes of ${quoted(collection.text)}`,
        cost: "each use looks the item up; nothing is copied",
        price: "conversion",
        edits: [replace(item, index), replace(source, `0..${collection.text}.len()`), ...rewritten],
      },
    ];
  },
};
