import type { Span } from "../../compiler/problem";
import type { Reader } from "../reader";

/** Only some alternatives of `a | b` bind a name. */
export const unevenAlternatives: Reader<{ kind: "uneven-alternatives"; boundAt: Span[] }> = {
  codes: ["E0408"],
  read: (evidence) => ({
    kind: "uneven-alternatives",
    boundAt: evidence.all(/variable not in all patterns/).map(({ place }) => place),
  }),
};
