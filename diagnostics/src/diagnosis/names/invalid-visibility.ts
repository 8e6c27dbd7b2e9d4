import { errorCodes, type Reader } from "../reader";

/** `pub(..)` names something other than a module around the item. */
export const invalidVisibility: Reader<{ kind: "invalid-visibility" }> = {
  codes: [null, ...errorCodes("577 704 742")],
  read: ({ code, message }) =>
    code || message.includes(" in visibilities ") ? { kind: "invalid-visibility" } : undefined,
};
