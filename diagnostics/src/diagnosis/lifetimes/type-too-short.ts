import { parseType, type Type } from "../../syntax/type";
import { errorCodes, type Reader } from "../reader";

/** A generic type may hold borrows that end too soon. */
export interface TypeTooShort {
  kind: "type-too-short";
  type: Type;
  /** Undefined when it has no name. */
  lifetime?: string;
}

export const typeTooShort: Reader<TypeTooShort> = {
  codes: errorCodes("309 310 311"),
  read: (evidence) => ({
    kind: "type-too-short",
    type: parseType(evidence.named(/type `(.+)` may not live/) ?? ""),
    lifetime:
      evidence.code === "E0310"
        ? "'static"
        : evidence.said(/(?:must be valid for the lifetime|lifetime bound) `(?:.+: )?('\w+)`/)?.groups[0],
  }),
};
