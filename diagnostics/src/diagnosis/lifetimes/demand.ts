import type { Span } from "../../compiler/problem";
import { parseType, type Type } from "../../syntax/type";
import { demanderIn, type Demander } from "../borrows/later-use";
import type { Evidence } from "../evidence";
import { wordingOf } from "../reader";

/** A lifetime, and where the compiler says that it comes from. */
export interface Region {
  /** `'static`, a name, or a number such as `'1` for one that has none. */
  name: string;
  /** A `variable` has it in its type, at a position that `type` shows. A `closure` has it for one call. */
  origin?: { as: keyof typeof ORIGINS; place: Span; type?: Type };
}

/** The code needs `short` to last as long as `long`, and nothing says that it does. */
export interface Demand {
  short: Region;
  long: Region;
  by: Demander;
  place: Span;
}

const ORIGINS = {
  declaration: /^lifetime `.+` defined here/,
  reference: /^let's call the lifetime/,
  variable: /^has type `|^lifetime `.+` appears in/,
  result: /^return type (?:(of .+ )?is|.* contains a lifetime)/,
  closure: /^lifetime `.+` represents/,
};

export function demandIn(evidence: Evidence): Demand | undefined {
  const required = evidence.said(/requires that `('\w+)` must outlive `('\w+)`/);
  const returned = evidence.said(/was supposed to return data with lifetime `('\w+)` but .+ with lifetime `('\w+)`/);
  const remark = required ?? returned;
  const [short, long] = required?.groups ?? returned?.groups.toReversed() ?? [];
  if (!remark || !short || !long) return undefined;
  const [by, place] = [demanderIn(remark.text), remark.place ?? evidence.primary];
  return { short: regionNamed(evidence, short), long: regionNamed(evidence, long), by, place };
}

function regionNamed(evidence: Evidence, name: string): Region {
  for (const { text, place } of name === "'static" ? [] : evidence.all(new RegExp(`${name}(?!\\w)`))) {
    const as = wordingOf(text, ORIGINS);
    const type = /^(?:has type `|return type (?:of .+? )?is `?)([^`]+)/.exec(text)?.[1];
    if (as) return { name, origin: { as, place, type: type ? parseType(type) : undefined } };
  }
  return { name };
}
