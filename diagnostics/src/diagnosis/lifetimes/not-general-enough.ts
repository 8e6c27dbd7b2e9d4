import type { Reader } from "../reader";

/** A closure or an implementation works for one lifetime, and is needed for every lifetime. */
export const notGeneralEnough: Reader<{ kind: "not-general-enough" }> = {
  codes: ["E0308", null],
  read: (evidence) =>
    evidence.said(
      /^implementation of `.+` is not general enough|one type is more general than the other|^higher-ranked (lifetime|subtype) error/,
    )
      ? { kind: "not-general-enough" }
      : undefined,
};
