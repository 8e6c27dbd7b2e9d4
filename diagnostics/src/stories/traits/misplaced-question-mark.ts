import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { shortType } from "../../syntax/type-names";
import type { Scene } from "../scene";
import type { TraitStory } from "../story";
import { chainStory } from "./chain";

const FAILURES = { Option: "the `None`", Result: "the error", either: "the error or `None`" };

/** The trait behind `?` is unstable, and naming it would not help. */
export function tellMisplacedQuestionMark(
  { code }: Scene,
  diagnosis: DiagnosisOf<"misplaced-question-mark">,
): TraitStory {
  const owner = code.callable(diagnosis.at) ?? "the function";
  const passes = `\`?\` returns ${FAILURES[diagnosis.operand ?? "either"]} from ${owner}`;
  const cannot = `${owner} returns \`${shortType(diagnosis.returns)}\`, which cannot hold it`;
  return chainStory(`${passes}, but ${cannot}`, [
    [passes, diagnosis.at],
    [cannot, diagnosis.signatureAt],
  ]);
}
