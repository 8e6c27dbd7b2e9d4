import { parseType, type Type } from "../../syntax/type";
import type { Reader } from "../reader";

/** `*x`, `-x`, `!x`, `x[i]` or `x()`, on a value whose type has no such operation. */
export interface UnsupportedOperation {
  kind: "unsupported-operation";
  operation: "dereference" | "negation" | "index" | "call";
  type: Type;
}

const OPERATIONS = new Map<string | null, UnsupportedOperation["operation"]>([
  ["E0600", "negation"],
  ["E0608", "index"],
  ["E0614", "dereference"],
  ["E0618", "call"],
]);

export const unsupportedOperation: Reader<UnsupportedOperation> = {
  codes: [...OPERATIONS.keys()],
  read(evidence) {
    const [operation, type] = [OPERATIONS.get(evidence.code), evidence.named(/(?:type|found) `(.+)`/)];
    return operation && type ? { kind: "unsupported-operation", operation, type: parseType(type) } : undefined;
  },
};
