import type { Span } from "../../compiler/problem";
import { parseType, type Type } from "../../syntax/type";
import { quotedIn } from "../evidence";
import { errorCodes, type Reader } from "../reader";

/** An item or a field is used, or exposed, outside the modules that can see it. */
export interface PrivateItem {
  kind: "private-item";
  /** For a `constructor`, it is fields of the struct at the error that are private. */
  what: "item" | "fields" | "constructor";
  names: string[];
  /** The struct that has the `fields`. */
  owner?: Type;
  definedAt: Span[];
}

export const privateItem: Reader<PrivateItem> = {
  codes: [null, ...errorCodes("364 365 423 446 451 532 603 616 624")],
  read(evidence) {
    const kind = "private-item";
    const definedAt = evidence.all(/(?<!similarly named.*)defined here$|declared as private/).map(({ place }) => place);
    const names = quotedIn(evidence.message);
    if (/^fields? .* private$/.test(evidence.message))
      return { kind, what: "fields", names: names.slice(0, -1), owner: parseType(names.at(-1) ?? ""), definedAt };
    if (evidence.said(/constructor is (private|not visible)|private fields/))
      return { kind, what: "constructor", names, definedAt };
    return /private|only public within/.test(evidence.message) ? { kind, what: "item", names, definedAt } : undefined;
  },
};
