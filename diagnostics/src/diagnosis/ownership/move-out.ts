import { errorCodes, wordingOf, type Reader } from "../reader";
import { movedValue, type MovedValue } from "./moved-value";

/** A value is taken from a place that has to keep it. */
export interface MoveOut extends MovedValue {
  kind: "move-out";
  keeper: keyof typeof KEEPERS | "other";
  /** The variant whose content is taken. */
  variant?: string;
}

const KEEPERS = {
  "shared-reference": /(behind|out of) a shared reference/,
  "mutable-reference": /(behind|out of) a mutable reference/,
  "shared-pointer": /out of an `/,
  guard: /out of dereference of/,
  collection: /out of index of|non-copy (array|slice)/,
  static: /static item/,
  destructor: /implements the `Drop` trait/,
};

export const moveOut: Reader<MoveOut> = {
  codes: errorCodes("507 508 509"),
  read: (evidence) => ({
    kind: "move-out",
    ...movedValue(evidence),
    keeper: wordingOf(evidence.message, KEEPERS) ?? "other",
    variant: evidence.named(/variant `(\w+)`/),
  }),
};
