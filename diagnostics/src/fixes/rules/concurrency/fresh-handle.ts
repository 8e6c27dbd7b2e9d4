import { declarationOf, usesOf } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { removeLine, replace } from "../../../syntax/edit-builders";
import { initialValue } from "../../../syntax/patterns";
import { fixRule } from "../../fix";
import { heldValueOf } from "./held-value";

/** A handle to something of the thread's own is kept over an `.await`, and could be fetched anew for each use. */
export const freshHandle = fixRule({
  name: "fresh-handle",
  kinds: ["future-not-send"],
  propose({ diagnosis, trees }) {
    const held = heldValueOf(trees, diagnosis);
    const [declaration, maker] = [declarationOf(held?.node), asCall(initialValue(held?.node))];
    const isThreadsOwn = /^(Thread|Local)\p{Lu}/u.test(diagnosis.value?.type.name ?? "");
    if (!held || !declaration || !maker || maker.receiver || maker.args.length > 0 || !isThreadsOwn) return [];
    const edits = [removeLine(declaration), ...usesOf(held.node).map((use) => replace(use, maker.node.text))];
    const title = `Call \`${maker.node.text}\` wherever \`${held.node.text}\` is used`;
    return [{ title, price: "conversion", cost: "looks the handle up each time", restates: true, edits }];
  },
});
