import type { Reader } from "../reader";

const CLOSERS = new Map<string | null, "*/" | "'" | '"'>([
  ["E0758", "*/"],
  ["E0762", "'"],
  ["E0763", "'"],
  ["E0765", '"'],
  ["E0766", '"'],
]);

/** A literal or a comment is never closed. */
export const unterminated: Reader<{ kind: "unterminated"; closer: "*/" | "'" | '"' }> = {
  codes: [...CLOSERS.keys()],
  read({ code }) {
    const closer = CLOSERS.get(code);
    return closer && { kind: "unterminated", closer };
  },
};
