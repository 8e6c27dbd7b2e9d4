import { errorCodes, wordingOf, type Reader } from "../reader";

/** A pattern names something that patterns cannot compare with. */
export interface UnmatchableValue {
  kind: "unmatchable-value";
  value: keyof typeof VALUES;
}

const VALUES = { range: /^E0029/, "generic-constant": /^E0158/, static: /^E0530.* statics$/ };

export const unmatchableValue: Reader<UnmatchableValue> = {
  codes: errorCodes("029 158 530"),
  read({ code, message }) {
    const value = wordingOf(`${code} ${message}`, VALUES);
    return value && { kind: "unmatchable-value", value };
  },
};
