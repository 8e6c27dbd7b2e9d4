import { insertBefore, prefix, suffix } from "../../../syntax/edit-builders";
import { descendants, field } from "../../../syntax/navigation";
import { removeMut } from "../../../syntax/patterns";
import { isMutableReference } from "../../../syntax/type-queries";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { borrowed, moveRule } from "./moves";

/** A loop consumes a collection that is still needed. */
export const borrowInLoop = moveRule("borrow-in-loop", (move, { trees }) => {
  const item = move.kind === "loop" ? field(move.loop, "pattern") : null;
  if (!item) return [];
  const { value, type } = move;
  const name = quoted(value.text);
  const lends = { cost: "the items are references now", price: "free" } as const;
  if (isMutableReference(type)) {
    return [
      { title: `Loop over ${quoted(`${value.text}.iter_mut()`)}`, ...lends, edits: suffix(value, ".iter_mut()") },
    ];
  }
  const isIterator = /iter|Iter|Chars|Lines|Range/.test(type.text);
  if (isIterator || item.type === "mut_pattern") {
    const edits = [...removeMut(item), ...prefix(value, "&mut "), ...mutableAccess(trees, value)];
    const runsOut = descendants(field(item.parent, "body"), "break_expression", "return_expression").length === 0;
    const doubt = isIterator && runsOut ? `the loop leaves nothing in ${name} for later` : undefined;
    return [
      {
        title: `Borrow ${name} mutably in the loop`,
        cost: `the loop changes ${name} itself`,
        price: "signature",
        doubt,
        edits,
      },
    ];
  }
  const title = `Borrow ${name} in the loop`;
  const copying = [insertBefore(item, "&"), ...borrowed(value)];
  return [
    { title, ...lends, confidence: "likely", edits: borrowed(value) },
    { title: `${title}, and copy each item`, cost: "copies each item", price: "conversion", edits: copying },
  ];
});
