import type { Edit } from "../../../compiler/problem";
import { insertAfter, replace } from "../../../syntax/edit-builders";
import { signaturesTiedTo } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, contains, field, returnedExpressions } from "../../../syntax/navigation";
import { isReference, isScalar, mayBeSame, referent, writableType } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { CHANGES_SIGNATURE } from "./costs";
import { labelledMismatches, type Mismatch } from "./mismatch";

/** A function whose return type is missing, or is not that of its value. */
export const returnType: FixRule = {
  name: "return-type",
  codes: ["E0308"],
  propose: (context) => labelledMismatches(context).flatMap((mismatch) => declareReturned(mismatch, context)),
};

function declareReturned({ node, expected, found }: Mismatch, { trees }: RuleContext): Proposal[] {
  const callable = closest(node, "function_item", "closure_expression");
  const type = writableType(found);
  if (callable?.type !== "function_item" || !type || /\b_\b/.test(type)) return [];
  const [name, written] = [nameOf(callable), field(callable, "return_type")];
  const isReturned = returnedExpressions(callable).some((value) => contains(value, node) && value.text === node.text);
  if (!isReturned || type === "()" || name === "main" || (!written && expected !== "()")) return [];
  // A value that only lacks its `Ok` or `Some`, or a conversion, is more likely than a wrong signature.
  const isDoubtful = written && (isScalar(expected) || !(isReference(type) && mayBeSame(referent(type), expected)));
  return [
    {
      title: `Make \`${name}\` return \`${type}\``,
      cost: CHANGES_SIGNATURE.cost,
      price: isDoubtful ? "copy" : "signature",
      edits: signaturesTiedTo(trees, callable).flatMap((signature) => setReturnType(signature, type)),
    },
  ];
}

export function setReturnType(callable: SyntaxNode, type: string): Edit[] {
  const [written, parameters] = [field(callable, "return_type"), field(callable, "parameters")];
  if (written) return [replace(written, type)];
  return parameters ? [insertAfter(parameters, ` -> ${type}`)] : [];
}
