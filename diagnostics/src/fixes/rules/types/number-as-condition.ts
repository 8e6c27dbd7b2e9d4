import { keepOnly, wrap } from "../../../syntax/edit-builders";
import { partsOf } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import { isInteger } from "../../../syntax/type-queries";
import { conversionRule } from "./mismatch-rule";

/** A number where a `bool` is needed, as in languages that take zero for false. */
export const numberAsCondition = conversionRule("number-as-condition", ({ node, expected, found, isRemote }) => {
  if (expected.name !== "bool" || !isInteger(found) || node.type.endsWith("_literal") || isRemote) return [];
  // `!n` flips every bit, so `!n != 0` would hold for nearly every number.
  const [negated] = node.type === "unary_expression" && node.text.startsWith("!") ? partsOf(node) : [];
  if (negated?.text.startsWith("!")) return [];
  if (negated) {
    const edits = [...keepOnly(node, negated), ...wrap(negated, "", " == 0")];
    return [{ title: `Compare ${quoted(negated)} with zero`, price: "conversion", cost: "true if it is zero", edits }];
  }
  const edits = node.type === "binary_expression" ? wrap(node, "(", ") != 0") : wrap(node, "", " != 0");
  const doubt = found.name.startsWith("u") ? undefined : "a negative number counts as true";
  return [
    { title: `Compare ${quoted(node)} with zero`, price: "conversion", cost: "true unless it is zero", doubt, edits },
  ];
});
