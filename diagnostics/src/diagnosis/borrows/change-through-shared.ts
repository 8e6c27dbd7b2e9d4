import type { Span } from "../../compiler/problem";
import { parseType, type Type } from "../../syntax/type";
import { variableIn } from "../ownership/moved-value";
import { errorCodes, wordingOf, type Reader } from "../reader";
import { forbiddenChange, type ForbiddenChange } from "./forbidden-change";

/** A value is changed through something that only shares it. */
export interface ChangeThroughShared extends ForbiddenChange {
  kind: "change-through-shared";
  through: keyof typeof SHARERS | "other";
  /** What is indexed or dereferenced. */
  container?: Type;
  /** The iterator that yields the shared reference. */
  iteratorAt?: Span;
}

const SHARERS = {
  reference: /a `&` reference/,
  Rc: /in an `Rc`/,
  Arc: /in an `Arc`/,
  index: /in an index of/,
  guard: /in dereference of/,
  static: /static item/,
};

const DECLARATION = /consider changing this to be a mutable reference|^this is an immutable reference/;

export const changeThroughShared: Reader<ChangeThroughShared> = {
  codes: errorCodes("594 596"),
  read(evidence) {
    const change = forbiddenChange(evidence, DECLARATION);
    const container = evidence.named(/(?:an index|dereference) of `(.+)`/);
    // The compiler also suggests `mut` for the source of a reference, which is not its declaration.
    const isOwnReference = evidence.said(/^`(.+)` is a `&` reference/)?.groups[0] === variableIn(change.name);
    return {
      kind: "change-through-shared",
      ...change,
      declaredAt: isOwnReference ? change.declaredAt : undefined,
      through: wordingOf(evidence.message, SHARERS) ?? "other",
      container: container ? parseType(container) : undefined,
      iteratorAt: evidence.find(/^this iterator yields `&` references/)?.place,
    };
  },
};
