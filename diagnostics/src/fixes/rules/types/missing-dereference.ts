import { borrowed, quoted } from "../../../syntax/places";
import {
  isReference,
  isScalar,
  isUnsized,
  mayBeSame,
  pointee,
  referenceDepth,
  withoutReferences,
} from "../../../syntax/type-queries";
import { COPIES } from "../../costs";
import { callOnValue, dereferenceValue, removeOperator } from "../adapters";
import { conversionRule } from "./mismatch-rule";

/** A reference or a pointer where its value is needed. */
export const missingDereference = conversionRule("missing-dereference", ({ node, expected, found }) => {
  if (found.form === "pointer" && mayBeSame(found.parts[0], expected))
    return [{ ...dereferenceValue(node), cost: "the pointer must be valid" }];
  const depth = referenceDepth(found) - referenceDepth(expected);
  const inner = pointee(found);
  const fits = inner
    ? mayBeSame(inner, expected)
    : depth > 0 && mayBeSame(withoutReferences(found), withoutReferences(expected));
  if (!fits || isUnsized(expected)) return [];
  const value = borrowed(node);
  const plain = value ? removeOperator(node, value) : dereferenceValue(node, depth);
  if (isScalar(expected) || isReference(expected) || inner) return [plain];
  return [plain, { title: `Clone ${quoted(value ?? node)}`, ...COPIES, edits: callOnValue(node, ".clone()") }];
});
