import type { Span } from "../../compiler/problem";
import type { Type } from "../../syntax/type";
import { errorCodes, type Reader } from "../reader";
import { mismatchesIn } from "../types/expected-and-found";

/** A method or a constant in an `impl` is not declared as its trait declares it. */
export interface WrongSignature {
  kind: "wrong-signature";
  /** The trait's signature and the `impl`'s, where the compiler prints them. */
  expected?: Type;
  found?: Type;
  lacksReceiver: boolean;
  /** The part of the user's trait that differs. */
  declaredAt?: Span;
}

export const wrongSignature: Reader<WrongSignature> = {
  codes: errorCodes("049 050 053 185 186 276 326 643"),
  read(evidence) {
    const [types] = mismatchesIn(evidence);
    return {
      kind: "wrong-signature",
      expected: types?.expected ?? evidence.types(/ from trait: `(.+)`/)[0],
      found: types?.found,
      lacksReceiver: evidence.code === "E0186",
      declaredAt: evidence.find(/^type in trait/)?.place,
    };
  },
};
