import { errorCodes, type Reader } from "../reader";

/** A generic item is given arguments that do not fit its parameters. */
export interface WrongGenericArguments {
  kind: "wrong-generic-arguments";
  /** With `types` it is their number that is wrong, and with `no-types` the whole list is missing. */
  fault: "order" | "lifetimes" | "types" | "no-types";
  /** The fewest types that it takes. */
  expected?: number;
}

export const wrongGenericArguments: Reader<WrongGenericArguments> = {
  codes: errorCodes("107 747 794"),
  read(evidence) {
    const kind = "wrong-generic-arguments";
    if (evidence.code === "E0747") return { kind, fault: "order" };
    if (evidence.code === "E0794" || /lifetime arguments? but/.test(evidence.message))
      return { kind, fault: "lifetimes" };
    const count = evidence.said(/^expected (?:at least )?(\d+) generic/)?.groups[0];
    const fault = evidence.message.startsWith("missing generics") ? "no-types" : "types";
    return { kind, fault, expected: count === undefined ? undefined : Number(count) };
  },
};
