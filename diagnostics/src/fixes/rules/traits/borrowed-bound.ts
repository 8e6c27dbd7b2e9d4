import { callTaking } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { macroNameOf } from "../../../syntax/macro-calls";
import { borrowed, isExpression, quoted } from "../../../syntax/places";
import { isReference } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";
import { dereferenceValue, removeOperator } from "../adapters";

/** An argument that meets a bound only when it is borrowed, or only when it is not. */
export const borrowedBound = fixRule({
  name: "borrowed-bound",
  kinds: ["unmet-bound"],
  propose({ diagnosis: { type, trait, chain }, node }) {
    const [call, value] = [callTaking(node), borrowed(node)];
    if (!call || macroNameOf(call.node) || !isExpression(node) || trait.name === "Sized") return [];
    if (value) return [removeOperator(node, value)];
    if ([trait, chain[0]?.trait].some((each) => each?.name === "Pattern"))
      return [{ title: `Lend ${quoted(node)} as \`&str\``, ...FREE, edits: suffix(node, ".as_str()") }];
    return isReference(type) ? [{ ...dereferenceValue(node), confidence: "unlikely" }] : [];
  },
});
