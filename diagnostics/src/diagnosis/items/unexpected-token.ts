import { quotedIn } from "../evidence";
import type { Reader } from "../reader";

/** The parser meets a token that cannot stand there. */
export interface UnexpectedToken {
  kind: "unexpected-token";
  /** The tokens that could, and `type` where a type could. */
  expected: string[];
  found: string;
  /** The compiler knows what is missing, and offers it. */
  hasSuggestion: boolean;
}

export const unexpectedToken: Reader<UnexpectedToken> = {
  codes: [null],
  read(evidence) {
    const [, wanted, found] = /^expected (.+), found (?:keyword )?`(.+)`$/.exec(evidence.message) ?? [];
    if (!wanted || !found) return undefined;
    const expected = wanted === "type" ? [wanted] : quotedIn(wanted);
    return { kind: "unexpected-token", expected, found, hasSuggestion: evidence.suggested(/^/).length > 0 };
  },
};
