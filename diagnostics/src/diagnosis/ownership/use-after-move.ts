import type { Span } from "../../compiler/problem";
import { wordingOf, type Reader } from "../reader";
import { movedValue, typedPlace, type MovedValue } from "./moved-value";

/** A value is used after it was given away. */
export interface UseAfterMove extends MovedValue {
  kind: "use-after-move";
  use: "use" | "borrow" | "assign";
  declared?: { name?: string; place: Span };
  /** The value is moved in one pass of a loop, and used in the next. */
  isInLoop: boolean;
  /** For a closure that is called twice, the variable that its first call gives away. */
  givesAway?: string;
  /** The `FnOnce` bound that lets the value be called only once. */
  onceBoundAt?: Span;
  macro?: string;
}

export const useAfterMove: Reader<UseAfterMove> = {
  codes: ["E0382"],
  read: (evidence) => ({
    kind: "use-after-move",
    ...movedValue(evidence),
    use: wordingOf(evidence.message, { borrow: /^borrow/, assign: /^assign/ }) ?? "use",
    declared: typedPlace(evidence),
    isInLoop: evidence.said(/in previous iteration of loop|^inside of this loop/) !== undefined,
    givesAway: evidence.said(/invoked more than once because it moves the variable `(.+)` out/)?.groups[0],
    onceBoundAt: evidence.find(/is made to be an `FnOnce` closure/)?.place,
    macro: evidence.macro,
  }),
};
