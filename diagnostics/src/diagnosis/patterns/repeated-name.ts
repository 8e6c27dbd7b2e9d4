import { errorCodes, type Reader } from "../reader";

/** One pattern or list of parameters uses a name, or a field, twice. */
export const repeatedName: Reader<{ kind: "repeated-name"; of: "field" | "variable" }> = {
  codes: errorCodes("025 415 416"),
  read: ({ code }) => ({ kind: "repeated-name", of: code === "E0025" ? "field" : "variable" }),
};
