import { quotedIn } from "../evidence";
import type { Reader } from "../reader";

/** The parser meets a token that cannot stand there. */
export interface UnexpectedToken {
  kind: "unexpected-token";
  /** The tokens that could, and `type` where a type could. */
  expected: string[];
  found: string;
}

export const unexpectedToken: Reader<UnexpectedToken> = {
  codes: [null],
  read({ message }) {
    const [, wanted, found] = /^expected (.+), found (?:keyword )?`(.+)`$/.exec(message) ?? [];
    if (!wanted || !found) return undefined;
    return { kind: "unexpected-token", expected: wanted === "type" ? [wanted] : quotedIn(wanted), found };
  },
};
