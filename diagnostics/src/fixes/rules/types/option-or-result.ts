import type { Edit } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { signaturesTiedTo } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, field, partsOf, returnedExpressions, same } from "../../../syntax/navigation";
import { isInPattern } from "../../../syntax/places";
import { innerTypes, outerName, writableType } from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { CHANGES_SIGNATURE, FREE } from "./costs";
import { labelledMismatches, type Mismatch } from "./mismatch";
import { setReturnType } from "./return-type";

/** `Option` and `Result` are taken for one another, in a pattern or in a function's signature. */
export const optionOrResult: FixRule = {
  name: "option-or-result",
  codes: ["E0308"],
  propose: (context) =>
    labelledMismatches(context)
      .filter(({ expected, found }) => [expected, found].map(outerName).sort().join() === "Option,Result")
      .flatMap((mismatch) => (isInPattern(mismatch.node) ? inPatterns(mismatch) : inSignature(mismatch, context))),
};

function inPatterns({ node, expected }: Mismatch): Proposal[] {
  const isResult = outerName(expected) === "Result";
  const isArm = node.parent?.type === "match_pattern" || node.type === "match_pattern";
  const arms = isArm ? membersOf(closest(node, "match_expression")) : [];
  const patterns = isArm ? arms.flatMap((arm) => field(arm, "pattern")?.firstNamedChild ?? []) : [node];
  const edits = patterns.flatMap((pattern): Edit[] => {
    const head = field(pattern, "type") ?? pattern;
    if (head.text === (isResult ? "Some" : "Ok")) return [replace(head, isResult ? "Ok" : "Some")];
    if (head.text === (isResult ? "None" : "Err")) return [replace(pattern, isResult ? "Err(_)" : "None")];
    return [];
  });
  const title = isResult ? "Match `Ok` and `Err`" : "Match `Some` and `None`";
  return [{ title, ...FREE, confidence: "likely", restates: true, edits }];
}

/** Only when no branch agrees with the signature. */
function inSignature({ node, expected }: Mismatch, context: RuleContext): Proposal[] {
  const callable = closest(node, "function_item", "closure_expression");
  const values = returnedExpressions(callable);
  const held = partsOf(field(field(callable, "return_type"), "type_arguments"))[0]?.text;
  const isResult = outerName(expected) === "Result";
  const isOther = (value: SyntaxNode): boolean =>
    (isResult ? /^(Some|None)$/ : /^(Ok|Err)$/).test((asCall(value)?.name ?? value).text);
  if (callable?.type !== "function_item" || !held || values.length < 2 || !values.every(isOther)) return [];
  const error = context.problems
    .flatMap((problem) => labelledMismatches({ ...context, problem }))
    .filter((other) => values.some((value) => same(value, other.node)))
    .map(({ found }) => writableType(innerTypes(found)[1] ?? ""))
    .find((type) => type && type !== "_");
  if (!isResult && !error) return [];
  const type = isResult ? `Option<${held}>` : `Result<${held}, ${error?.replace(/^&(?!')/, "&'static ")}>`;
  const edits = signaturesTiedTo(context.trees, callable).flatMap((signature) => setReturnType(signature, type));
  return [
    { title: `Make \`${nameOf(callable)}\` return \`${type}\``, ...CHANGES_SIGNATURE, confidence: "likely", edits },
  ];
}
