import { errorCodes, type Reader } from "../reader";

/** A pattern has more or fewer parts than the variant or array that it matches. */
export interface PatternLength {
  kind: "pattern-length";
  of: "variant" | "array";
  /** Undefined for an array whose length is generic. */
  wanted?: number;
}

export const patternLength: Reader<PatternLength> = {
  codes: errorCodes("023 527 528 730"),
  read(evidence) {
    const wanted = evidence.named(/but .* has (\d+)/);
    const of = evidence.code === "E0023" ? "variant" : "array";
    return { kind: "pattern-length", of, wanted: wanted === undefined ? undefined : Number(wanted) };
  },
};
