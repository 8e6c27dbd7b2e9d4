import type { Span } from "../../compiler/problem";
import { inSourceOrder } from "../../compiler/spans";
import type { Evidence } from "../evidence";

/** What the kinds that complain of a change have in common. */
export interface ForbiddenChange {
  /** The place that is changed, as the compiler names it. */
  name?: string;
  deed: "assign" | "borrowMut";
  /** The compiler reports several changes of one variable as one error. */
  changes: Span[];
  /** Where the compiler would insert `mut`; it may have no width. */
  declaredAt?: Span;
  macro?: string;
}

/** @param declaration what the compiler says at the declaration */
export function forbiddenChange(evidence: Evidence, declaration: RegExp): ForbiddenChange {
  const several = inSourceOrder(evidence.all(/^cannot borrow as mutable/)).map(({ place }) => place);
  const declarations = inSourceOrder(evidence.all(declaration)).map(({ place }) => place);
  return {
    name: evidence.named(/`(.+?)`/),
    deed: evidence.code === "E0596" ? "borrowMut" : "assign",
    changes: several.length > 1 ? several : [evidence.primary],
    declaredAt: declarations.findLast(({ start }) => start <= evidence.primary.start),
    macro: evidence.macro,
  };
}
