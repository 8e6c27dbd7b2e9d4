import type { Span } from "../../compiler/problem";
import { errorCodes, type Reader } from "../reader";
import { leadsOf, type Leads } from "./leads";
import { placeOfName } from "./unknown-name";

/** A name exists, but is not the sort of thing that belongs where it is written: a struct that is called. */
export interface MisusedName extends Leads {
  kind: "misused-name";
  name: string;
  nameAt?: Span;
  expected: "type" | "trait" | "value";
  isVariant: boolean;
}

export const misusedName: Reader<MisusedName> = {
  codes: errorCodes("404 423 532 533 573 574"),
  read(evidence) {
    const [wanted, found, name] =
      /^expected (.+?), found ([^`]+)`(?:.+::)?(.+?)`/.exec(evidence.message)?.slice(1) ?? [];
    if (!wanted || !found || !name) return undefined;
    const expected = (["type", "trait"] as const).find((sort) => wanted.endsWith(sort)) ?? "value";
    const facts = { name, nameAt: placeOfName(name, evidence), isVariant: found.includes("variant") };
    return { kind: "misused-name", ...facts, expected, ...leadsOf(evidence) };
  },
};
