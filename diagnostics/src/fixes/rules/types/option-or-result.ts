import { asCall } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { membersOf } from "../../../syntax/members";
import { closest, field, returnedExpressions, same } from "../../../syntax/navigation";
import { isInPattern } from "../../../syntax/places";
import { returningFrom, returnTypeOf } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType } from "../../../syntax/type";
import { writableType } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import type { Mistake, Proposal } from "../../fix";
import { statedMismatches } from "./mismatch";
import { mismatchRule } from "./mismatch-rule";
import { declareReturned } from "./return-type";

/** `Option` and `Result` are taken for one another, in a pattern or in a function's signature. */
export const optionOrResult = mismatchRule("option-or-result", ({ node, expected, found }, mistake) => {
  if ([expected.name, found.name].sort().join() !== "Option,Result") return [];
  const isResult = expected.name === "Result";
  return isInPattern(node) ? inPatterns(node, isResult) : inSignature(node, isResult, mistake);
});

function inPatterns(node: SyntaxNode, isResult: boolean): Proposal[] {
  const isArm = node.parent?.type === "match_pattern" || node.type === "match_pattern";
  const arms = membersOf(closest(node, "match_expression"));
  const patterns = isArm ? arms.flatMap((arm) => field(arm, "pattern")?.firstNamedChild ?? []) : [node];
  const [success, newSuccess, failure, newFailure] = isResult
    ? ["Some", "Ok", "None", "Err(_)"]
    : ["Ok", "Some", "Err", "None"];
  const edits = patterns.flatMap((pattern) => {
    const head = field(pattern, "type") ?? pattern;
    if (head.text === success) return [replace(head, newSuccess)];
    return head.text === failure ? [replace(pattern, newFailure)] : [];
  });
  const [title, cost] = isResult
    ? ["Match `Ok` and `Err`", "treats every error alike"]
    : ["Match `Some` and `None`", FREE.cost];
  return [{ title, price: "free", cost, confidence: "likely", restates: true, edits }];
}

/** Only when no branch agrees with the signature. */
function inSignature(node: SyntaxNode, isResult: boolean, { diagnoses, trees }: Mistake): Proposal[] {
  const callable = returningFrom(node);
  const values = returnedExpressions(callable);
  const held = parseType(returnTypeOf(callable)).parts[0]?.text;
  const other = isResult ? /^(Some|None)$/ : /^(Ok|Err)$/;
  const allDisagree = values.length > 1 && values.every((value) => other.test((asCall(value)?.name ?? value).text));
  if (callable?.type !== "function_item" || !held || !allDisagree) return [];
  if (isResult) return [{ ...declareReturned(trees, callable, `Option<${held}>`), confidence: "likely" }];
  const error = diagnoses
    .ofKind("type-mismatch")
    .flatMap((diagnosis) => statedMismatches({ diagnosis, trees }))
    .filter((mismatch) => values.some((value) => same(value, mismatch.node)))
    .map(({ found }) => writableType(found.parts[1])?.replace(/^&(?!')/, "&'static "))
    .find((type) => type && type !== "_");
  return error ? [{ ...declareReturned(trees, callable, `Result<${held}, ${error}>`), confidence: "likely" }] : [];
}
