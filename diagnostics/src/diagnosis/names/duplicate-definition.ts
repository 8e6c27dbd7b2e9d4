import type { Span } from "../../compiler/problem";
import { inSourceOrder } from "../../compiler/spans";
import { errorCodes, type Reader } from "../reader";

/** An item, an import, a field, a parameter or a bound is there twice. */
export const duplicateDefinition: Reader<{ kind: "duplicate-definition"; places: Span[] }> = {
  codes: errorCodes("062 124 201 203 252 403 428 592 719"),
  read(evidence) {
    const other = evidence.all(/^previous |^other |\bfirst\b|^$/).filter(({ primary }) => !primary);
    const places = inSourceOrder([...other, ...evidence.all(/^/).filter(({ primary }) => primary)]);
    return { kind: "duplicate-definition", places: places.map(({ place }) => place) };
  },
};
