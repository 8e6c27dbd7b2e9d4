import { insertAfter } from "../../../syntax/edit-builders";
import { mismatchRule } from "./mismatch-rule";

/** A tuple pattern that names fewer parts than the value has. */
export const tupleLength = mismatchRule("tuple-length", ({ node, expected, found }) => {
  const last = node.children.findLast(({ type }) => type !== ")" && type !== ",");
  const unnamed = expected.parts.length - found.parts.length;
  if (node.type !== "tuple_pattern" || expected.form !== "tuple" || !last || unnamed < 1) return [];
  const [doubt, edits] = [
    "the names may be meant for later parts",
    [insertAfter(last, unnamed === 1 ? ", _" : ", ..")],
  ];
  return [{ title: "Ignore the rest of the tuple", price: "free", cost: "the last parts get no name", doubt, edits }];
});
