import type { Span } from "../../compiler/problem";
import { parseType, type Type } from "../../syntax/type";
import type { Evidence } from "../evidence";

/** What the compiler knows of a name that it cannot use. */
export interface Leads {
  /** The names that it takes for near misses. */
  similar: string[];
  /** The paths that it offers to import. */
  importable: string[];
  /** The user's private items of that name, in other modules. */
  hiddenAt: Span[];
  /** The trait that has the method. `at` is the trait, or for `no-bound` the place of the bound. */
  provider?: { trait: Type; is: "not-imported" | "not-implemented" | "no-bound"; at?: Span };
  /** The definition of the type that lacks the member. */
  ownerAt?: Span;
}

const DEFINES =
  /^`(.+)` defines an item `.+`, perhaps you need to implement it|^the following trait defines an item `.+`, perhaps you need to implement it:\s+candidate #1: `(.+)`/;
const RESTRICT = /restrict(?:ing)? type parameter/;

export function leadsOf(evidence: Evidence): Leads {
  const similar = evidence.suggested(/similar name|has a field named/).flatMap((code) => /^\w+/.exec(code) ?? []);
  const importable = evidence.suggested(/import|`use`/).flatMap((code) => /^\s*use ([\w:#]+);/.exec(code)?.[1] ?? []);
  return {
    similar: [...new Set(similar)],
    importable,
    hiddenAt: evidence.all(/^not accessible$/).map(({ place }) => place),
    provider: providerOf(evidence, importable),
    ownerAt: evidence.find(/ not found (?:for this|here)/)?.place,
  };
}

function providerOf(evidence: Evidence, importable: readonly string[]): Leads["provider"] {
  const hidden = importable[0] ?? evidence.said(/^trait `(.+)` which provides/)?.groups[0];
  if (hidden && evidence.said(/ implemented but not in scope/)) return { trait: parseType(hidden), is: "not-imported" };
  const bound = /^(?::| \+) ([\w:]+)/.exec(evidence.suggested(RESTRICT)[0] ?? "")?.[1];
  if (bound) return { trait: parseType(bound), is: "no-bound", at: evidence.find(RESTRICT)?.place };
  const trait = evidence.said(/^`.+` is not an iterator/)
    ? parseType("Iterator")
    : evidence.types(DEFINES).find(Boolean);
  return trait && { trait, is: "not-implemented", at: evidence.find(DEFINES)?.place };
}
