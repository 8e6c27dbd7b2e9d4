import { fitsIn, hasFractions, isNumberType } from "../numbers";

const TYPE_PARAMETER = /^\p{Lu}\d?$/u;

/** A written type says what the user wants. Making it agree with the code may bless the mistake. */
export function otherType(was: string, inItsPlace: readonly string[]): string | undefined {
  const now = inItsPlace.findLast(
    (word) => /^\p{Lu}/u.test(word) || isNumberType(word) || /^(bool|char|str)$/.test(word),
  );
  if (!now || TYPE_PARAMETER.test(now) || TYPE_PARAMETER.test(was) || [was, now].includes("Self")) return undefined;
  const isWidened =
    isNumberType(was) && isNumberType(now) && fitsIn(was, now) && hasFractions(was) === hasFractions(now);
  return isWidened ? undefined : `the written type \`${was}\` may be right, and the value wrong`;
}
