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

/** A kind that its code tells, and whose only fact is its place. */
export function kindOfCodes<Kind extends string>(kind: Kind, numbers: string): Reader<{ kind: Kind }> {
  return { codes: errorCodes(numbers), read: () => ({ kind }) };
}

/** The name of the first wording that the text has. */
export function wordingOf<Name extends string>(text: string, wordings: Record<Name, RegExp>): Name | undefined {
  return (Object.keys(wordings) as Name[]).find((name) => wordings[name].test(text));
}
