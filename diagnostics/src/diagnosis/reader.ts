import type { Evidence } from "./evidence";

/** Knows one kind of mistake by the compiler's words, and gives its facts. */
export interface Reader<Facts extends { kind: string }> {
  /** The codes that may be of this kind; null stands for errors that have none. */
  codes: readonly (string | null)[];
  /** Undefined when the error is of another kind. */
  read(evidence: Evidence): Facts | undefined;
}

/** `["E0382", "E0505"]` for "382 505". */
export function errorCodes(numbers: string): string[] {
  return numbers.split(" ").map((number) => `E0${number}`);
}
