import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";

/** A function returns `impl Trait`, and what it returns borrows more than that type says. */
export interface HiddenLifetime {
  kind: "hidden-lifetime";
  /** Undefined when it has no name. */
  lifetime?: string;
  lifetimeAt?: Span;
  resultAt?: Span;
}

export const hiddenLifetime: Reader<HiddenLifetime> = {
  codes: ["E0700"],
  read(evidence) {
    const captured = evidence.find(/^hidden type `.+` captures the (?:lifetime `('\w+)`|anonymous lifetime)/);
    const resultAt = evidence.find(/^opaque type defined here/)?.place;
    return { kind: "hidden-lifetime", lifetime: captured?.groups[0], lifetimeAt: captured?.place, resultAt };
  },
};
