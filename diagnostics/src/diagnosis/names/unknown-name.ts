import type { Reader } from "../reader";

/** A name that means nothing where it is written. */
export interface UnknownName {
  kind: "unknown-name";
  name: string;
}

export const unknownName: Reader<UnknownName> = {
  codes: ["E0405", "E0412", "E0422", "E0425", "E0531", null],
  read(evidence) {
    const name = evidence.named(/^cannot find [^`]*`([^`]+)`/);
    return name === undefined ? undefined : { kind: "unknown-name", name };
  },
};
