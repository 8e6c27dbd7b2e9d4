import { asCall } from "../../../syntax/calls";
import { insertAfter, wrap } from "../../../syntax/edit-builders";
import { LOOPS } from "../../../syntax/effects";
import { isExpression, quoted } from "../../../syntax/places";
import { returningFrom, returnTypeOf } from "../../../syntax/results";
import { parseType } from "../../../syntax/type";
import { mayBeSame } from "../../../syntax/type-queries";
import { mismatchRule } from "./mismatch-rule";

/** A block that must give nothing ends in a value, which lacks its `return` or its `;`. */
export const unwantedValue = mismatchRule("unwanted-value", ({ node, expected, found }) => {
  if (expected.text !== "()" || node.parent?.type !== "block" || !isExpression(node)) return [];
  const returned = parseType(returnTypeOf(returningFrom(node)));
  if (returned.text && (mayBeSame(returned, found) || returned.name === found.name)) {
    const doubt = LOOPS.includes(node.parent.parent?.type ?? "") ? "the loop ends on its first pass" : undefined;
    const edits = wrap(node, "return ", ";");
    return [{ title: `Return ${quoted(node)}`, price: "free", cost: "leaves the function here", doubt, edits }];
  }
  const [title, edits] = [`End ${quoted(node, "the call")} with \`;\``, [insertAfter(node, ";")]];
  return asCall(node) ? [{ title, price: "behaviour", cost: "ignores its value", edits }] : [];
});
