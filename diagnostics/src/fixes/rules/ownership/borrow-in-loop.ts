import type { Call } from "../../../syntax/calls";
import { insertAfter, insertBefore, prefix, replace, suffix } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { removeMut } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "../borrows/mutable-access";
import { borrowed, MOVE_CODES, movedType, movesOf } from "./moves";

/** A loop or an iterator consumes a collection that is still needed. */
export const borrowInLoop: FixRule = {
  name: "borrow-in-loop",
  codes: MOVE_CODES,
  propose: (context) =>
    movesOf(context).flatMap((move) => {
      if (move.kind === "loop") return inLoop(context, move.value, move.loop);
      return move.kind === "receiver" ? inChain(context, move.call) : [];
    }),
};

const NO_COPY = { cost: "the items are references now", price: "free" } as const;

function inLoop(context: RuleContext, collection: SyntaxNode, loop: SyntaxNode): Proposal[] {
  const [name, item] = [quoted(collection.text), field(loop, "pattern")];
  if (!item) return [];
  if (movedType(context).startsWith("&mut ")) {
    return [
      {
        title: `Loop over ${quoted(`${collection.text}.iter_mut()`)}`,
        ...NO_COPY,
        edits: suffix(collection, ".iter_mut()"),
      },
    ];
  }
  const mutable = new MutableAccess(context.trees).place(collection).edits;
  if (item.type === "mut_pattern" || /iter|Iter|Chars|Lines|Range/.test(movedType(context))) {
    const edits = [...removeMut(item), ...prefix(collection, "&mut "), ...mutable];
    return [
      {
        title: `Borrow ${name} mutably in the loop`,
        cost: `the loop changes ${name} itself`,
        price: "signature",
        edits,
      },
    ];
  }
  const borrow = borrowed(collection);
  return [
    { title: `Borrow ${name} in the loop`, ...NO_COPY, confidence: "likely", edits: borrow },
    {
      title: `Borrow ${name} in the loop, and copy each item`,
      cost: "copies each item",
      price: "conversion",
      edits: [insertBefore(item, "&"), ...borrow],
    },
  ];
}

const BORROWING: ReadonlyMap<string, string> = new Map(
  Object.entries({ into_iter: "iter", into_keys: "keys", into_values: "values", into_bytes: "as_bytes" }),
);
const ADAPTERS = /^(take|take_while|skip|skip_while|map|filter|zip|enumerate|step_by|collect|count|sum|last)$/;

function inChain(context: RuleContext, { name, node, receiver }: Call): Proposal[] {
  const method = BORROWING.get(name.text);
  if (method) {
    const title = `Use \`${method}()\` instead of \`${name.text}()\``;
    const edits = [replace(name, method)];
    if (method === "as_bytes") return [{ title, cost: "borrows the bytes", price: "free", edits }];
    const copies = [...edits, insertAfter(node, ".cloned()")];
    return [
      { title, ...NO_COPY, edits },
      {
        title: `Use \`${method}().cloned()\` instead of \`${name.text}()\``,
        cost: "copies each item",
        price: "copy",
        edits: copies,
      },
    ];
  }
  if (!receiver || !ADAPTERS.test(name.text) || /^(Option|Result)</.test(movedType(context))) return [];
  const edits = [...suffix(receiver, ".by_ref()"), ...new MutableAccess(context.trees).place(receiver).edits];
  // After an adapter that runs to the end, nothing would be left for the later use.
  const price = name.text.startsWith("take") ? "free" : "behaviour";
  return [
    {
      title: `Borrow ${quoted(receiver.text)} with \`by_ref()\``,
      cost: "later uses go on where this one stops",
      price,
      edits,
    },
  ];
}
