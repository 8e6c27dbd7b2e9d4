import { signaturesTiedTo } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { isReturned, returningFrom, returnTypeOf, setReturnType } from "../../../syntax/results";
import type { SyntaxTrees} from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { isReference, isScalar, mayBeSame, referent, writableType } from "../../../syntax/type-queries";
import { CHANGES_SIGNATURE } from "../../costs";
import type { Proposal } from "../../fix";
import { mismatchRule } from "./mismatch-rule";

/** A function whose return type is missing, or is not that of its value. */
export const returnType = mismatchRule("return-type", ({ node, expected, found }, { trees }) => {
  const [callable, type] = [returningFrom(node), writableType(found)];
  if (callable?.type !== "function_item" || nameOf(callable) === "main" || !isReturned(node)) return [];
  const written = returnTypeOf(callable);
  if (!type || type === "()" || /\b_\b/.test(type) || (!written && expected.text !== "()")) return [];
  const proposal = declareReturned(trees, callable, type);
  const onlyBorrows = isReference(found) && mayBeSame(referent(found), expected);
  // A value that only lacks its `Ok` or `Some`, or a conversion, is more likely than a wrong signature.
  const doubt = onlyBorrows ? undefined : `it may be the value that is wrong, and not \`${written}\``;
  return [written && (isScalar(expected) || !onlyBorrows) ? { ...proposal, price: "copy", doubt } : proposal];
});

export function declareReturned(trees: SyntaxTrees, callable: SyntaxNode, type: string): Proposal {
  const edits = signaturesTiedTo(trees, callable).flatMap((signature) => setReturnType(signature, type));
  return { title: `Make \`${nameOf(callable)}\` return \`${type}\``, ...CHANGES_SIGNATURE, edits };
}
