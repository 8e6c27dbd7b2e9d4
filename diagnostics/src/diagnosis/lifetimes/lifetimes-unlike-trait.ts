import type { Type } from "../../syntax/type";
import type { Reader } from "../reader";
import { mismatchesIn } from "../types/expected-and-found";

/** A method's references have other lifetimes in an `impl` than in the trait. */
export const lifetimesUnlikeTrait: Reader<{ kind: "lifetimes-unlike-trait"; expected?: Type; found?: Type }> = {
  codes: ["E0195", "E0308", null],
  read(evidence) {
    const wording =
      /^method not compatible with trait|signature doesn't match `trait` item|^lifetime parameters (or|do)/;
    if (!wording.test(evidence.message)) return undefined;
    const [signatures] = evidence.code === "E0308" ? mismatchesIn(evidence) : [];
    return { kind: "lifetimes-unlike-trait", expected: signatures?.expected, found: signatures?.found };
  },
};
