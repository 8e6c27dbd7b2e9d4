import { closest } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fitsIn, hasFractions, isNumberType } from "../numbers";

const TYPE_PARAMETER = /^\p{Lu}\d?$/u;

/** A written type says what the user wants. Making it agree with the code may bless the mistake. */
export function otherType(written: SyntaxNode, inItsPlace: readonly string[]): string | undefined {
  const was = written.text;
  const now = inItsPlace.findLast((word) => /^\p{Lu}|^(bool|char|str)$/u.test(word) || isNumberType(word));
  if (!now || TYPE_PARAMETER.test(now) || TYPE_PARAMETER.test(was) || [was, now].includes("Self")) return undefined;
  const isWider = isNumberType(was) && isNumberType(now) && fitsIn(was, now) && hasFractions(was) === hasFractions(now);
  // Other code computes with a parameter or a field, and may count on its width.
  const isShared = closest(written, "parameter", "field_declaration", "ordered_field_declaration_list") !== null;
  return isWider && !isShared ? undefined : `the written type \`${was}\` may be right, and the value wrong`;
}
