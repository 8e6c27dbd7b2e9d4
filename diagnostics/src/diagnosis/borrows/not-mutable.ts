import type { Span } from "../../compiler/problem";
import { errorCodes, type Reader } from "../reader";
import { forbiddenChange, type ForbiddenChange } from "./forbidden-change";

/** A variable that is not declared `mut` is changed. */
export interface NotMutable extends ForbiddenChange {
  kind: "not-mutable";
  variable: string;
  /** Set when the whole variable gets a second value. */
  reassignment?: { firstAt?: Span; isParameter: boolean };
}

export const notMutable: Reader<NotMutable> = {
  codes: errorCodes("384 594 596"),
  read(evidence) {
    const variable =
      evidence.named(/`\**(\p{ID_Continue}+)[^`]*`(?: is|(?: as mutable)?, as it is) not declared as mutable/u) ??
      evidence.named(/immutable (?:variable|argument) `(.+)`/);
    if (!variable) return undefined;
    const change = forbiddenChange(
      evidence,
      /consider (?:changing this to be|making this binding) mutable|^not mutable/,
    );
    const firstAt = evidence.secondary(/^first assignment to/)?.place;
    const reassignment = { firstAt, isParameter: evidence.message.includes("argument `") };
    return { kind: "not-mutable", ...change, variable, ...(evidence.code === "E0384" && { reassignment }) };
  },
};
