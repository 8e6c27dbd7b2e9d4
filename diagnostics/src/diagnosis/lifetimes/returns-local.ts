import type { Span } from "../../compiler/problem";
import { declarationIn } from "../borrows/later-use";
import type { Reader } from "../reader";

/** A function returns a borrow of something that ends with the function. */
export interface ReturnsLocal {
  kind: "returns-local";
  /** Undefined for a temporary. */
  name?: string;
  isTemporary: boolean;
  borrow?: { place: Span; macro?: string };
  declaredAt?: Span;
}

export const returnsLocal: Reader<ReturnsLocal> = {
  codes: ["E0515"],
  read(evidence) {
    const label = evidence.secondary(
      / is borrowed here$|^temporary value created here|^function parameter borrowed here/,
    );
    // With no label for the borrow, the returned expression is the borrow.
    const place = label?.place ?? (/ reference to /.test(evidence.message) ? evidence.primary : undefined);
    return {
      kind: "returns-local",
      name: evidence.named(/`\**(.+)`/),
      isTemporary: /temporary value/.test(evidence.message),
      borrow: place && { place, macro: label?.macro },
      declaredAt: declarationIn(evidence),
    };
  },
};
