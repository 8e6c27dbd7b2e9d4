import { methodCallOn } from "../../../syntax/calls";
import { wrap } from "../../../syntax/edit-builders";
import { childOfType, field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";

export const copyPackedField = fixRule({
  name: "copy-packed-field",
  kinds: ["unaligned-borrow"],
  propose({ node }) {
    const place = node.type === "reference_expression" ? field(node, "value") : node;
    // A change to the copy would be lost, and a pointer to it would dangle.
    const needsOriginal = childOfType(node, "mutable_specifier") || node.parent?.type === "type_cast_expression";
    if (place?.type !== "field_expression" || needsOriginal || methodCallOn(place)) return [];
    const edits = wrap(place, "{ ", " }");
    return [{ title: `Borrow a copy of ${quoted(place.text)}`, cost: "copies the field", price: "copy", edits }];
  },
});
