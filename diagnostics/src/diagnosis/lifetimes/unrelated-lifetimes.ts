import type { Span } from "../../compiler/problem";
import { errorCodes, type Reader } from "../reader";

/** A declaration needs one of its lifetimes to outlive another, and does not say so. */
export interface UnrelatedLifetimes {
  kind: "unrelated-lifetimes";
  /** Where the two are declared. */
  lifetimesAt: Span[];
}

export const unrelatedLifetimes: Reader<UnrelatedLifetimes> = {
  codes: errorCodes("478 491"),
  read: (evidence) => ({
    kind: "unrelated-lifetimes",
    lifetimesAt: evidence.all(/lifetime `'\w+` as defined here/).map(({ place }) => place),
  }),
};
