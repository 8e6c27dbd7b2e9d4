import type { Span } from "../../compiler/problem";
import { declarationIn, laterUse, type LaterUse } from "../borrows/later-use";
import { errorCodes, wordingOf, type Reader } from "../reader";

/** A value ends while a borrow of it lasts. */
export interface DroppedWhileBorrowed {
  kind: "dropped-while-borrowed";
  /** `destructor`: a part of the value is borrowed, and its destructor needs that part. */
  value: "variable" | "temporary" | "thread-local" | "destructor";
  name?: string;
  declaredAt?: Span;
  /** The closure that borrows the value. */
  closureAt?: Span;
  endAt?: Span;
  laterUse?: LaterUse;
  macro?: string;
}

const END =
  /dropped here while still borrowed|^temporary value is freed at the end|^here, drop of `(.+?)` needs exclusive access|will be dropped here, when|^end of enclosing function is here/;

const VALUES = { temporary: /E0716|E0745/, "thread-local": /E0712/, destructor: /E0713/ };

export const droppedWhileBorrowed: Reader<DroppedWhileBorrowed> = {
  codes: errorCodes("597 712 713 716 745"),
  read: (evidence) => ({
    kind: "dropped-while-borrowed",
    value: wordingOf(evidence.code ?? "", VALUES) ?? "variable",
    name: evidence.find(END)?.groups[0] ?? evidence.named(/^`(.+)` does not/),
    declaredAt: declarationIn(evidence),
    closureAt: evidence.find(/^value captured here/)?.place,
    endAt: evidence.find(END)?.place,
    laterUse: laterUse(evidence),
    macro: evidence.macro,
  }),
};
