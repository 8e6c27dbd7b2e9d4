import { replace } from "../../../syntax/edit-builders";
import { receiverOf } from "../../../syntax/items";
import { genericsOf, nameOf, removeGeneric } from "../../../syntax/members";
import { enclosingFunction, field } from "../../../syntax/navigation";
import { CHANGES_SIGNATURE } from "../../costs";
import { fixRule } from "../../fix";

/** A `self` parameter of a type that a method cannot have. */
export const invalidReceiver = fixRule({
  name: "invalid-receiver",
  kinds: ["invalid-receiver"],
  propose({ node }) {
    const method = enclosingFunction(node);
    const receiver = receiverOf(method);
    if (!receiver) return [];
    const removals = genericsOf(method)
      .filter((each) => nameOf(each) === field(receiver, "type")?.text)
      .map(removeGeneric);
    return ["&self", "&mut self"].map((text) => ({
      title: `Take \`${text}\``,
      ...CHANGES_SIGNATURE,
      edits: [replace(receiver, text), ...removals],
    }));
  },
});
