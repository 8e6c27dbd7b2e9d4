import { methodCallOn } from "../../../syntax/calls";
import { insertAfter } from "../../../syntax/edit-builders";
import { receiverOf, signaturesTiedTo, traitsDeclaring } from "../../../syntax/items";
import { memberNamed } from "../../../syntax/members";
import { distinctNodes } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** A method that takes `self` is called on a trait object. */
export const boxedReceiver = fixRule({
  name: "boxed-receiver",
  kinds: ["unsized-receiver"],
  propose({ node, trees }) {
    const name = methodCallOn(node)?.name.text ?? "";
    const declared = memberNamed(traitsDeclaring(trees, name, node)[0], name);
    const receivers = distinctNodes(declared ? signaturesTiedTo(trees, declared).map(receiverOf) : []);
    const edits = receivers.map((receiver) => insertAfter(receiver, ": Box<Self>"));
    return [
      {
        title: `Make \`${name}\` take \`self: Box<Self>\``,
        price: "signature",
        cost: "it can only be called on a box",
        edits,
      },
    ];
  },
});
