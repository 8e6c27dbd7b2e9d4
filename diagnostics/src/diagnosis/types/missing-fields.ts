import { quotedIn } from "../evidence";
import type { Reader } from "../reader";

/** A struct or a variant is built without some of its fields. The compiler names the first three. */
export const missingFields: Reader<{ kind: "missing-fields"; names: string[] }> = {
  codes: ["E0063"],
  read: ({ message }) => ({ kind: "missing-fields", names: quotedIn(message).slice(0, -1) }),
};
