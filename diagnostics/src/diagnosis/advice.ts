import type { Suggestion } from "../compiler/problem";

/** The compiler marks these as having placeholders even when they only rearrange or remove the user's own code. */
const COMPLETE = /^(swap these|reorder these|remove the (extra|unexpected)|did you mean|use parentheses to)/;

export function mayHavePlaceholder({ applicability, message }: Suggestion): boolean {
  return applicability === "HasPlaceholders" && !COMPLETE.test(message);
}

/** Whether the compiler says that its suggestion leaves a value unused. The edit is only a `;` or a `_`. */
export function ignoresValue({ message }: Suggestion): boolean {
  return /\bignore\b|semicolon here/.test(message);
}
