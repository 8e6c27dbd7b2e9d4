import { insertAfter, replace, suffix } from "../../../syntax/edit-builders";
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
const ADAPTERS = /^(take|take_while|skip|skip_while|map|filter|zip|enumerate|step_by|collect|count|sum|last)$/;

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
  const edits = [...suffix(move.value, ".by_ref()"), ...mutableAccess(trees, move.value)];
  // Only `take` stops without having used an item that it does not hand on.
  const price = name.text === "take" ? "free" : "behaviour";
  const cost = `later uses get only the items that \`${name.text}\` has not drawn`;
  return [{ title: `Borrow ${quoted(move.value.text)} with \`by_ref()\``, cost, price, edits }];
});
