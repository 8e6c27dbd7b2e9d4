import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";

/** A coroutine keeps a borrow of its own data while it is paused. */
export interface HeldAcrossYield {
  kind: "held-across-yield";
  yieldAt: Span;
}

export const heldAcrossYield: Reader<HeldAcrossYield> = {
  codes: ["E0626"],
  read(evidence) {
    const pause = evidence.find(/^possible yield occurs here/);
    return pause && { kind: "held-across-yield", yieldAt: pause.place };
  },
};
