import type { Type } from "../../syntax/type";
import type { Reader } from "../reader";

/** A pattern in square brackets is matched against something that is no array and no slice. */
export const notASlice: Reader<{ kind: "not-a-slice"; type: Type }> = {
  codes: ["E0529"],
  read(evidence) {
    const [type] = evidence.types(/^expected an array or slice, found `(.+)`/);
    return type && { kind: "not-a-slice", type };
  },
};
