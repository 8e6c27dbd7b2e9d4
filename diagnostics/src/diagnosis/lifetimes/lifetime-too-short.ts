import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";
import { demandIn, type Demand } from "./demand";

/** A borrow has to last longer than the signature says that it does. */
export interface LifetimeTooShort {
  kind: "lifetime-too-short";
  demand?: Demand;
  /** The parameter whose borrow would leave the function or closure. */
  escaping?: { name: string; place: Span; isOfClosure: boolean };
  /** The outer variable that would keep it. */
  keeper?: { name: string; place: Span };
}

export const lifetimeTooShort: Reader<LifetimeTooShort> = {
  codes: ["E0521", null],
  read(evidence) {
    if (!/^lifetime may not live long enough|^borrowed data escapes/.test(evidence.message)) return undefined;
    const lent = evidence.find(/^`(.+)` is a reference that is only valid in the (.+) body/);
    const outer = evidence.find(/^`(.+)` declared here, outside of the/);
    return {
      kind: "lifetime-too-short",
      demand: demandIn(evidence),
      escaping: lent && { name: lent.groups[0] ?? "", place: lent.place, isOfClosure: lent.groups[1] === "closure" },
      keeper: outer && { name: outer.groups[0] ?? "", place: outer.place },
    };
  },
};
