import type { Span } from "../../compiler/problem";
import { wordingOf, type Reader } from "../reader";

/** A closure or an `async` block borrows a variable, and may outlive it. */
export interface ClosureOutlives {
  kind: "closure-outlives";
  form: "closure" | "async block" | "coroutine";
  name: string;
  usedAt: Span;
  /** Where the closure is returned, or passed to something that may keep it. */
  exit?: { place: Span; isReturned: boolean };
}

export const closureOutlives: Reader<ClosureOutlives> = {
  codes: ["E0373"],
  read(evidence) {
    const [use, name] = [evidence.secondary(/ is borrowed here$/), evidence.named(/but it borrows `(.+?)`/)];
    if (!use || !name) return undefined;
    const form = wordingOf(evidence.message, { "async block": /^async block/, coroutine: /^(coroutine|generator)/ });
    const left = evidence.find(/ is (returned|yielded) here|requires argument type to outlive/);
    const exit = left && { place: left.place, isReturned: left.groups[0] !== undefined };
    return { kind: "closure-outlives", form: form ?? "closure", name, usedAt: use.place, exit };
  },
};
