import type { Span } from "../../compiler/problem";
import { errorCodes, wordingOf, type Reader } from "../reader";
import { movedValue, type MovedValue } from "./moved-value";

/** A closure changes or gives away what it captures, and is taken as a kind of closure that may not. */
export interface ClosureExceedsBound extends MovedValue {
  kind: "closure-exceeds-bound";
  takenAs: "Fn" | "FnMut";
  deed: "move" | "assign" | "borrowMut";
  closureAt?: Span;
  declaredAt?: Span;
  /** The function that takes the closure, and its bound. */
  takerAt?: Span;
  boundAt?: Span;
}

export const closureExceedsBound: Reader<ClosureExceedsBound> = {
  codes: errorCodes("507 525 594 596"),
  read(evidence) {
    const takenAs = evidence.named(/(?:captured variable in an?|closure that implements the) `(Fn|FnMut)`/);
    if (takenAs !== "Fn" && takenAs !== "FnMut") return undefined;
    const deed = wordingOf(evidence.message, { move: /^cannot move|implements `FnOnce`/, assign: /^cannot assign/ });
    return {
      kind: "closure-exceeds-bound",
      ...(evidence.code === "E0507" ? movedValue(evidence) : { moves: [] }),
      name: evidence.named(/^cannot [a-z ]+`(.+?)`/),
      takenAs,
      deed: deed ?? "borrowMut",
      closureAt: evidence.find(/^in this closure|^captured by this|^this closure implements/)?.place,
      declaredAt: evidence.find(/^captured outer variable|declared here, outside the closure/)?.place,
      takerAt: evidence.find(/^expects `Fn` instead/)?.place,
      boundAt: evidence.find(/^required by (a|this) bound in /)?.place,
    };
  },
};
