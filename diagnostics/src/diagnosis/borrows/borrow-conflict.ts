import type { Span } from "../../compiler/problem";
import { movedValue, useInClosure, type MovedValue } from "../ownership/moved-value";
import { errorCodes, wordingOf, type Reader } from "../reader";
import { declarationIn, laterUse, type LaterUse } from "./later-use";

/** Something is done to a value while a borrow of it lasts. */
export interface BorrowConflict extends MovedValue {
  kind: "borrow-conflict";
  name: string;
  /** What the rejected code does. There are `moves` only when that is a move. */
  action: keyof typeof ACTIONS | "borrowMut";
  /** The borrow that lasts. `isMutable` is undefined where the compiler does not say. */
  borrow: { place: Span; isMutable?: boolean; macro?: string; capturedAt?: Span };
  /** The borrow and the rejected code are the same, in two passes of a loop. */
  isEveryPass: boolean;
  laterUse?: LaterUse;
  declaredAt?: Span;
  macro?: string;
}

const ACTIONS = {
  move: /^cannot move/,
  assign: /^cannot assign/,
  use: /^cannot use/,
  borrow: /` (?:\(via .+\) )?as immutable because/,
};

const FIRST_BORROW =
  /^(?:first )?(mutable |immutable )?borrow (?:of .+ )?occurs here|is borrowed here$|^\w+ construction occurs here|^first closure is constructed/;
const EVERY_PASS =
  /mutably borrowed here in the previous iteration|^closures are constructed here in different iterations/;

export const borrowConflict: Reader<BorrowConflict> = {
  codes: errorCodes("499 500 501 502 503 505 506 524"),
  read(evidence) {
    const first = evidence.secondary(FIRST_BORROW);
    const name = evidence.named(/`(.+?)`/);
    if (!name || !(first ?? evidence.said(EVERY_PASS))) return undefined;
    const action = wordingOf(evidence.message, ACTIONS) ?? "borrowMut";
    const place = first?.place ?? evidence.primary;
    const isMutable = /^E050[056]$/.test(evidence.code ?? "")
      ? undefined
      : !/also borrowed as immutable/.test(evidence.message);
    const capturedAt = useInClosure(evidence, place, /^(?:first )?borrow occurs due to use (?:of .+ )?in closure/);
    return {
      kind: "borrow-conflict",
      ...(action === "move" ? movedValue(evidence) : { moves: [] }),
      name,
      action,
      borrow: { place, isMutable, macro: first?.macro, capturedAt },
      isEveryPass: !first,
      laterUse: laterUse(evidence),
      declaredAt: declarationIn(evidence),
      macro: evidence.macro,
    };
  },
};
