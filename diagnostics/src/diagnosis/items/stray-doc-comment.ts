import { errorCodes, type Reader } from "../reader";

/** A documentation comment has nothing to document. */
export const strayDocComment: Reader<{ kind: "stray-doc-comment" }> = {
  codes: [null, ...errorCodes("584 585 753")],
  read: ({ message }) => (/doc(umentation)? comment/.test(message) ? { kind: "stray-doc-comment" } : undefined),
};
