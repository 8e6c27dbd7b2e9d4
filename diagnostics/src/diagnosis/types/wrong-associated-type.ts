import type { Span } from "../../compiler/problem";
import type { Type } from "../../syntax/type";
import type { Reader } from "../reader";
import { chainOf, type Requirement } from "../traits/bounds";
import { mismatchesIn } from "./expected-and-found";

/** A type has the trait that a bound asks for, with another associated type: an iterator of other items. */
export interface WrongAssociatedType {
  kind: "wrong-associated-type";
  /** `Item`, `Output`, `Err`. */
  name?: string;
  expected: Type;
  found: Type;
  /** The returned value, when the error is at a return type. */
  valueAt?: Span;
  /** A type of the user's whose trait depends on it. */
  neededBy?: Requirement;
}

export const wrongAssociatedType: Reader<WrongAssociatedType> = {
  codes: ["E0271"],
  read(evidence) {
    const [inLabel] = mismatchesIn(evidence);
    const [promised, given] = evidence.types(/ that (?:yields|returns|resolves to) `(.+)`, but it [a-z ]+ `(.+)`$/);
    const [expected = promised, found = given] = [inLabel?.expected, inLabel?.found];
    if (!expected || !found) return undefined;
    // Old compilers swap the two.
    const isSwapped = evidence.message.endsWith(` == ${found.text}\``);
    return {
      kind: "wrong-associated-type",
      name: evidence.message.includes("an iterator that yields") ? "Item" : evidence.named(/::(\w+) == /),
      expected: isSwapped ? found : expected,
      found: isSwapped ? expected : found,
      valueAt: evidence.find(/^return type was inferred to be/)?.place,
      neededBy: chainOf(evidence).findLast(({ trait, at }) => trait && at),
    };
  },
};
