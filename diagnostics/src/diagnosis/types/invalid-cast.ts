import { parseType, type Type } from "../../syntax/type";
import { errorCodes, type Reader } from "../reader";

/** `as` between two types that it does not convert. */
export interface InvalidCast {
  kind: "invalid-cast";
  /** That of the value. The other is written in the cast. */
  type: Type;
}

export const invalidCast: Reader<InvalidCast> = {
  codes: errorCodes("604 605 606"),
  read(evidence) {
    const type = evidence.named(/(?:, not|cast:|^casting) `(.+?)`/);
    return type === undefined ? undefined : { kind: "invalid-cast", type: parseType(type) };
  },
};
