import type { Span } from "../../compiler/problem";
import type { Type } from "../../syntax/type";
import type { Reader } from "../reader";

/** `?` in a function or closure whose return type cannot hold the failure. */
export interface MisplacedQuestionMark {
  kind: "misplaced-question-mark";
  returns: Type;
  /** What the `?` is on, when the function returns the other of the two. */
  operand?: "Option" | "Result";
  signatureAt?: Span;
}

export const misplacedQuestionMark: Reader<MisplacedQuestionMark> = {
  codes: ["E0277"],
  read(evidence) {
    if (!evidence.message.startsWith("the `?` operator can only be used")) return undefined;
    const [returns] = evidence.types(
      /^(?:cannot use the `\?` operator|the `\?` .*, not .*) in an? .+ that returns `(.+)`$/,
    );
    const [compatible] = evidence.types(/to provide an error compatible with `(.+)`$/);
    const operand = (["Option", "Result"] as const).find((name) => evidence.message.includes(`, not \`${name}\`s`));
    const signatureAt = evidence.find(/^this function (?:should return|returns an?) `/)?.place;
    return returns && { kind: "misplaced-question-mark", returns: compatible ?? returns, operand, signatureAt };
  },
};
