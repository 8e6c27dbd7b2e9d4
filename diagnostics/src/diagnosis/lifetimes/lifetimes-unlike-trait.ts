import type { Reader } from "../reader";

/** A method's references have other lifetimes in an `impl` than in the trait. */
export const lifetimesUnlikeTrait: Reader<{ kind: "lifetimes-unlike-trait" }> = {
  codes: ["E0195", "E0308", null],
  read: ({ message }) =>
    /^method not compatible with trait|signature doesn't match `trait` item|^lifetime parameters (or|do)/.test(message)
      ? { kind: "lifetimes-unlike-trait" }
      : undefined,
};
