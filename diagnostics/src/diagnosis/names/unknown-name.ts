import type { Span } from "../../compiler/problem";
import { parseType, type Type } from "../../syntax/type";
import type { Evidence } from "../evidence";
import { errorCodes, type Reader } from "../reader";
import { leadsOf, type Leads } from "./leads";

/** A name that means nothing where it is written. */
export interface UnknownName extends Leads {
  kind: "unknown-name";
  name: string;
  namespace: Namespace;
  /** The type, trait or module in which it was looked up: `Vec<u8>`, `std::fs`, `crate`. */
  owner?: Type;
  /** The name alone. Absent where it is not written: a missing `main`, or the method behind `write!`. */
  nameAt?: Span;
}

export type Namespace = (typeof WORDINGS)[number][0];

const IN_MODULE = "(?: in (?:[a-z ]+ )?`(?<owner>.+)`)?";
const ON_TYPE = "named `(?<name>.+?)` found for [a-z -]*`(?<owner>.+)`";

/** The first that matches the message decides. An `import` is the step at which the path of a `use` fails. */
const WORDINGS = [
  ["import", "^unresolved imports? `(?:(?<owner>[^`]+)::)?(?<name>[^`]+)`"],
  ["derive", "^cannot find derive macro `(?<name>.+?)`"],
  ["attribute", "^(?:cannot find attribute|unknown tool name) `(?<name>.+?)`"],
  ["macro", "^cannot find macro `(?<name>.+?)`"],
  ["trait", `^cannot find trait \`(?<name>.+?)\`${IN_MODULE}`],
  [
    "module",
    `(?:(?:not find|undeclared|unresolved) (?:module|crate)[a-z ]*|not find |missing crate |^can't find crate for )\`(?<name>.+?)\`${IN_MODULE}`,
  ],
  ["type", `(?:^cannot find (?:struct, [a-z ]+ )?type|undeclared type) \`(?<name>.+?)\`${IN_MODULE}`],
  ["associated-item", `^cannot find (?:method|associated)[a-z ]* \`(?<name>.+?)\`${IN_MODULE}`],
  ["value", `^cannot find [a-z ,/]+ \`(?<name>.+?)\`${IN_MODULE}`],
  ["value", "^(?:there is no argument named |expected value, found module )?`(?<name>\\w+)`(?: function not found|$)"],
  ["field", "^no field `(?<name>.+?)` on type `(?<owner>.+)`"],
  ["field", "^\\w+ `(?<owner>.+?)` (?:has no|does not have a?) ?fields? named `(?<name>.+?)`"],
  ["method", `^no method ${ON_TYPE}`],
  ["method", "^`(?<owner>.+)` is not an iterator$"],
  ["variant", `^no variant[a-z ,]* (?=named \`\\p{Lu}\\p{Ll})${ON_TYPE}`],
  ["associated-item", `^no [a-z ,]+ ${ON_TYPE}`],
  ["associated-item", "^[a-z ]+ `(?<name>.+?)` (?:not found for|is not a member of trait) `(?<owner>.+)`"],
] as const;

const PATTERNS = WORDINGS.map(([namespace, wording]) => ({ namespace, pattern: new RegExp(wording, "u") }));
const LONGEST_PATH = 200;

export const unknownName: Reader<UnknownName> = {
  codes: [
    null,
    ...errorCodes("026 220 405 407 412 422 424 425 432 433 437 438 463 531 559 560 576 599 601 609 658 710"),
  ],
  read(evidence) {
    const message = plainly(evidence.message);
    const { namespace, pattern } = PATTERNS.find((each) => each.pattern.test(message)) ?? {};
    if (!namespace || !pattern) return undefined;
    const { name = evidence.textAt(evidence.primary), owner } = pattern.exec(message)?.groups ?? {};
    const facts = { name, namespace, owner: owner === undefined ? undefined : parseType(owner) };
    return { kind: "unknown-name", ...facts, nameAt: placeOfName(name, evidence), ...leadsOf(evidence) };
  },
};

/** New compilers have words of their own for some missing methods. */
function plainly(message: string): string {
  return message
    .replace(/^cannot write into /, "no method named `write_fmt` found for ")
    .replace(/^use of unstable library feature .str_as_str./, "no method named `as_str` found for `&str`")
    .replace(/ in the crate root$/, " in `crate`");
}

/** The error may cover a whole item, or only a later step of the path. */
export function placeOfName(name: string, evidence: Evidence): Span | undefined {
  const { file, start, end } = evidence.primary;
  const path = /(?:\w+::)*$/.exec(evidence.textAt({ file, start: start - LONGEST_PATH, end: start }))?.[0] ?? "";
  const words = [...evidence.textAt({ file, start: start - path.length, end }).matchAll(/\p{ID_Continue}+/gu)];
  const places = words.filter(([word]) => word === name).map(({ index }) => start - path.length + index);
  const at = places.find((place) => place >= start) ?? places.at(-1);
  return at === undefined ? undefined : { file, start: at, end: at + name.length };
}
