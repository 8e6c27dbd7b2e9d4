import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";

/** A parameter has to last for a lifetime that its type does not name. */
export interface ParameterTooShort {
  kind: "parameter-too-short";
  name: string;
  lifetime: string;
  typeAt?: Span;
}

export const parameterTooShort: Reader<ParameterTooShort> = {
  codes: ["E0621"],
  read(evidence) {
    const name = evidence.named(/in the type of `(.+?)`/) ?? "";
    const advice = evidence.find(/add explicit lifetime `('\w+)`/);
    const lifetime = (advice ?? evidence.said(/lifetime `('\w+)` required/))?.groups[0];
    return lifetime ? { kind: "parameter-too-short", name, lifetime, typeAt: advice?.place } : undefined;
  },
};
