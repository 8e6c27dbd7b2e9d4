import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";

/** A type contains itself, so it has no finite size. */
export const recursiveType: Reader<{ kind: "recursive-type"; innerAt: Span }> = {
  codes: ["E0072"],
  read(evidence) {
    const innerAt = evidence.find(/^recursive without indirection/)?.place;
    return innerAt && { kind: "recursive-type", innerAt };
  },
};
