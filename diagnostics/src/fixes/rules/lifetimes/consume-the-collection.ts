import { methodCallOn } from "../../../syntax/calls";
import { insertBefore, keepOnly } from "../../../syntax/edit-builders";
import { fixRule } from "../../fix";
import { shortLivedBorrow } from "./owned-values";

/** An iterator borrows a collection that ends before the iterator or its items do. */
export const consumeTheCollection = fixRule({
  name: "consume-the-collection",
  kinds: ["returns-local", "dropped-while-borrowed"],
  propose({ diagnosis, trees }) {
    const call = methodCallOn(shortLivedBorrow(trees, diagnosis));
    if (!call || !/^(iter|keys|values)$/.test(call.name.text)) return [];
    const next = methodCallOn(call.node);
    const copying = next && /^(cloned|copied)$/.test(next.name.text) ? keepOnly(next.node, call.node) : [];
    const title = `Use \`into_${call.name.text}()\` instead of \`${call.name.text}()\``;
    const edits = [insertBefore(call.name, "into_"), ...copying];
    return [{ title, cost: "the iterator owns the items", price: "free", edits }];
  },
});
