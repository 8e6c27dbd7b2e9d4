import type { Span } from "../../compiler/problem";
import type { Type } from "../../syntax/type";
import { errorCodes, type Reader } from "../reader";
import { mismatchesIn } from "./expected-and-found";

/** A closure or a function is passed for an `Fn` bound, and has other parameters than the bound. */
export interface WrongClosure {
  kind: "wrong-closure";
  definedAt?: Span;
  /** How many parameters it should have, where it is their number that is wrong. */
  count?: number;
  /** The two signatures, where it is the types that are wrong. */
  expected?: Type;
  found?: Type;
}

export const wrongClosure: Reader<WrongClosure> = {
  codes: errorCodes("593 631"),
  read(evidence) {
    const count = evidence.named(/is expected to take (\d+) arguments?,/);
    const [types] = mismatchesIn(evidence);
    return {
      kind: "wrong-closure",
      definedAt: evidence.find(/^found signature|^takes /)?.place,
      count: count === undefined ? undefined : Number(count),
      expected: types?.expected ?? evidence.types(/^expected signature of `(.+)`/)[0],
      found: types?.found ?? evidence.types(/^found signature of `(.+)`/)[0],
    };
  },
};
