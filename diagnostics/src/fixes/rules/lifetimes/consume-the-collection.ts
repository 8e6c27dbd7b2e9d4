import { methodCallOn } from "../../../syntax/calls";
import { keepOnly, replace } from "../../../syntax/edit-builders";
import type { FixRule } from "../../fix";
import { shortLivedBorrow } from "./owned-values";

const CONSUMING: ReadonlyMap<string, string> = new Map(
  Object.entries({ iter: "into_iter", keys: "into_keys", values: "into_values" }),
);

/** An iterator borrows a collection that ends before the iterator or its items do. */
export const consumeTheCollection: FixRule = {
  name: "consume-the-collection",
  codes: ["E0515", "E0597", "E0716"],
  propose(context) {
    const owner = shortLivedBorrow(context);
    const call = methodCallOn(owner);
    const method = CONSUMING.get(call?.name.text ?? "");
    if (!call || !method) return [];
    const next = methodCallOn(call.node);
    const copying = next && /^(cloned|copied)$/.test(next.name.text) ? keepOnly(next.node, call.node) : [];
    const edits = [replace(call.name, method), ...copying];
    return [
      {
        title: `Use \`${method}()\` instead of \`${call.name.text}()\``,
        cost: "the iterator owns the items",
        price: "free",
        edits,
      },
    ];
  },
};
