import type { Span } from "../../compiler/problem";
import { inSourceOrder, within } from "../../compiler/spans";
import { parseType, type Type } from "../../syntax/type";
import type { Evidence } from "../evidence";
import { wordingOf } from "../reader";

export interface Move {
  /** The value; or the call, operation or closure that uses it up. */
  place: Span;
  by: "value" | keyof typeof TAKERS;
  isPartial: boolean;
  macro?: string;
  /** For a closure, the use inside it that makes it take the value. */
  capturedAt?: Span;
}

/** What the kinds that complain of a move have in common. */
export interface MovedValue {
  /** The place as the compiler names it: `order.id`, `*name`. */
  name?: string;
  /** Where only a part moves, that part's. */
  type?: Type;
  /** In source order. */
  moves: Move[];
}

const MOVE = /^(?:value|data) (?:partially )?moved (?:into \w+ )?here|^(?!variable ).* moved due to |^\.\.\.and here/;
const NOT_COPY = /^(?:partial )?move occurs because (?:`(.+?)`|.+?) has type `(.+)`, which does not implement/;

const TAKERS = {
  closure: /into closure/,
  loop: /implicit call to `\.into_iter/,
  await: /this await/,
  operator: /usage in operator/,
  call: /this call/,
  method: /method call/,
};

/** Where the compiler labels no move, the move is at the error itself. */
export function movedValue(evidence: Evidence): MovedValue {
  const labelled = inSourceOrder(evidence.all(MOVE));
  const own = { text: evidence.said(MOVE)?.text ?? "", place: evidence.primary, macro: evidence.macro };
  const moves = (labelled.length > 0 ? labelled : [own]).map(({ text, place, macro }): Move => {
    const by = wordingOf(text, TAKERS) ?? "value";
    const capturedAt = by === "closure" ? useInClosure(evidence, place, /^variable .*moved due to use in/) : undefined;
    return { place, by, isPartial: /partially/.test(text), macro, capturedAt };
  });
  const type = evidence.said(NOT_COPY)?.groups[1];
  return { name: evidence.named(/(?:move out of|value:) `(.+?)`/), type: type ? parseType(type) : undefined, moves };
}

/** The label that gives the moved value's type, which is usually on its declaration. */
export function typedPlace(evidence: Evidence): { name?: string; place: Span } | undefined {
  const clue = evidence.find(NOT_COPY);
  return clue && { name: clue.groups[0], place: clue.place };
}

/** Of the compiler's marks for uses in closures, the first that is in the closure starting at `closure`. */
export function useInClosure(evidence: Evidence, closure: Span, pattern: RegExp): Span | undefined {
  return evidence.all(pattern).find(({ place }) => within(place, { ...closure, end: Infinity }))?.place;
}

/** `order` for the place `*order.id`. */
export function variableIn(place: string | undefined): string {
  return /\p{ID_Continue}+/u.exec(place ?? "")?.[0] ?? "";
}
