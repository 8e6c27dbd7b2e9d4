import type { Type } from "../../syntax/type";
import { quotedIn } from "../evidence";
import type { Reader } from "../reader";

/** A `match` does not cover every value. */
export interface MissingArms {
  kind: "missing-arms";
  /** As code. Absent when the compiler does not name them all. */
  patterns?: string[];
  /** That of the matched value. */
  type?: Type;
}

export const missingArms: Reader<MissingArms> = {
  codes: ["E0004"],
  read: (evidence) => ({
    kind: "missing-arms",
    patterns: evidence.message.endsWith("` not covered") ? quotedIn(evidence.message) : undefined,
    type: evidence.types(/^the matched value is of type `(.+?)`/)[0],
  }),
};
