import type { Span } from "../../compiler/problem";
import { inSourceOrder } from "../../compiler/spans";
import { parseType, type Type } from "../../syntax/type";
import { quotedIn } from "../evidence";
import { errorCodes, type Reader } from "../reader";

/** A call has too few or too many arguments. Those of the wrong type, or in the wrong order, are a `type-mismatch`. */
export interface WrongArguments {
  kind: "wrong-arguments";
  /** Both counts are without a method's receiver. */
  expected: number;
  given: number;
  missing: Type[];
  /** Where the argument belongs, from 0, when only one is missing. */
  missingIndex?: number;
  surplus: { at: Span; type?: Type }[];
  /** The name of the called function, where the user defines it. */
  calleeAt?: Span;
}

export const wrongArguments: Reader<WrongArguments> = {
  codes: errorCodes("057 060 061"),
  read(evidence) {
    const [expected, given] = /takes (?:at least )?(\d+) arguments? but (\d+)/.exec(evidence.message)?.slice(1) ?? [];
    if (!expected || !given) return undefined;
    const [position, another] = evidence.all(/^argument #(\d+)/);
    const surplus = evidence.all(/^(?:unexpected argument|argument)(?: #\d+)?(?: of type `(.+)`)?(?: unexpected)?$/);
    return {
      kind: "wrong-arguments",
      expected: Number(expected),
      given: Number(given),
      missing: evidence.all(/ (?:is|are) missing$/).flatMap(({ text }) => quotedIn(text).map(parseType)),
      missingIndex: position && !another ? Number(position.groups[0]) - 1 : undefined,
      surplus: inSourceOrder(surplus).map(({ place, groups: [type] }) => ({
        at: place,
        type: type === undefined ? undefined : parseType(type),
      })),
      calleeAt: evidence.find(/ defined here$/)?.place,
    };
  },
};
