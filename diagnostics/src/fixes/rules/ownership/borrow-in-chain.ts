import { methodCallOn } from "../../../syntax/calls";
import { insertAfter, prefix, replace, suffix } from "../../../syntax/edit-builders";
import type { Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { moveRule } from "./moves";

const BORROWING: Readonly<Record<string, string>> = {
  into_iter: "iter",
  into_keys: "keys",
  into_values: "values",
  into_bytes: "as_bytes",
};
const ADAPTERS =
  /^(take|take_while|skip|skip_while|map|filter|zip|enumerate|step_by|collect|count|sum|last|lines|bytes)$/;

/** A chain of calls consumes a collection or an iterator that is still needed. */
export const borrowInChain = moveRule("borrow-in-chain", (move, { trees }) => {
  if (move.kind !== "receiver") return [];
  const { name, node } = move.call;
  const method = name.text.startsWith("into_") ? BORROWING[name.text] : undefined;
  if (method) {
    const title = (call: string): string => `Use \`${call}()\` instead of \`${name.text}()\``;
    const edits = [replace(name, method)];
    const borrow: Proposal = { title: title(method), cost: "the items are borrowed now", price: "free", edits };
    if (method === "as_bytes") return [borrow];
    const copying = [...edits, insertAfter(node, ".cloned()")];
    return [borrow, { title: title(`${method}().cloned`), cost: "copies each item", price: "copy", edits: copying }];
  }
  if (!ADAPTERS.test(name.text) || /^(Option|Result)$/.test(move.type.name)) return [];
  // A reader has a `by_ref` too, but only where `Read` is imported.
  const lent = /^(lines|bytes)$/.test(name.text) ? prefix(move.value, "&mut ") : suffix(move.value, ".by_ref()");
  const edits = [...lent, ...mutableAccess(trees, move.value)];
  // Only `take` and `next` stop without having used an item that they do not hand on.
  const isExact = name.text === "take" || /^(next|take|nth)$/.test(methodCallOn(node)?.name.text ?? "");
  const cost = `later uses get only the items that \`${name.text}\` has not drawn`;
  return [
    {
      title: `Borrow ${quoted(move.value.text)} for \`${name.text}\``,
      cost,
      price: "free",
      doubt: isExact ? undefined : cost,
      edits,
    },
  ];
});
