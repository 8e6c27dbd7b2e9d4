import type { Reader } from "../reader";

/** A field of a packed struct is borrowed, and may not be aligned. */
export const unalignedBorrow: Reader<{ kind: "unaligned-borrow" }> = {
  // It was a lint before it had a code.
  codes: ["E0793", "unaligned_references"],
  read: () => ({ kind: "unaligned-borrow" }),
};
