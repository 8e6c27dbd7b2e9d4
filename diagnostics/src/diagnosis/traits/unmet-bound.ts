import type { Span } from "../../compiler/problem";
import type { Type } from "../../syntax/type";
import { withoutReferences } from "../../syntax/type-queries";
import type { Evidence } from "../evidence";
import { errorCodes, type Reader } from "../reader";
import { boundIn, lackOf, statedBound, unmetFacts, type Bound, type Unmet } from "./bounds";

/** A type lacks a trait that the code needs it to have. */
export interface UnmetBound extends Unmet {
  kind: "unmet-bound";
  demand: Demand;
  /** The bound as the code states it, where the one that fails lies behind it. */
  stated?: Bound;
  /** The macro whose expansion has the error: `println!`, `#[derive(Clone)]`. */
  macro?: string;
  /** The argument of a call that has the type, where the error itself is elsewhere: a field, in a derive. */
  causeAt?: Span;
  /** The `{}` that is to print the value. */
  placeholderAt?: Span;
  /** What the trait's author says of the error, through `#[diagnostic::on_unimplemented]`. */
  authorsWords?: string;
}

/** Who asks for the trait. With `syntax` it is the code at the error, such as a `for` loop or an index. */
export type Demand =
  | { by: "bound"; name: string; at?: Span }
  | { by: "method"; name: string; receiver: Type }
  | { by: "conversion"; to: Type }
  | { by: "derive" | "question-mark" | "variable" | "parameter" | "syntax" };

export const unmetBound: Reader<UnmetBound> = {
  codes: errorCodes("277 599"),
  read(evidence) {
    const bound = lackOf(evidence);
    const facts = evidence.code === "E0599" ? ofMethod(evidence) : bound && ofBound(evidence, bound);
    const placeholder = evidence.all(/^/).find(({ place }) => /^\{[^{}]*\}$/.test(evidence.textAt(place)));
    const causeAt = evidence.find(/^required by a bound introduced by this call/)?.place;
    if (!facts) return undefined;
    const authorsWords = authorsWordsIn(evidence, facts);
    const placeholderAt = placeholder?.place;
    return { kind: "unmet-bound", ...facts, macro: evidence.macro, causeAt, placeholderAt, authorsWords };
  },
};

/** The standard library words these errors itself, and the stories say more than it does. */
const STANDARD_TRAITS =
  /^(\w+::)*(Sized|Send|Sync|Unpin|(Ref)?UnwindSafe|Display|Debug|(Into|From)Iterator|Iterator|(Into)?Future|(Async)?Fn(Mut|Once)?|From|Into|Try|FromResidual|Termination|(Slice)?Index(Mut)?|Partial(Eq|Ord)|(Add|Sub|Mul|Div|Rem|Bit(And|Or|Xor)|Sh[lr])(Assign)?|Sum|Product|Step|Pattern|RangeBounds|Tuple)\b/;

function authorsWordsIn({ code, message }: Evidence, { chain, trait }: Unmet): string | undefined {
  const isStandard = [trait, ...chain.flatMap((link) => link.trait ?? [])].some(({ text }) =>
    STANDARD_TRAITS.test(text),
  );
  return code === "E0277" && !isStandard && !message.startsWith("the trait bound `")
    ? message.replace(/\.$/, "")
    : undefined;
}

/** The two ends of the `From` that is missing, where one is. */
export function conversionOf(unmet: Unmet): { from: Type; to: Type } | undefined {
  const conversion = [...unmet.chain, unmet].find(({ trait }) => trait?.name === "From");
  const from = conversion?.trait?.parts[0];
  return from && { from, to: conversion.type };
}

function ofBound(evidence: Evidence, bound: Bound): Unmet & Pick<UnmetBound, "demand" | "stated"> {
  const stated = statedBound(evidence);
  const outer = stated?.trait.name === bound.trait.name ? undefined : stated;
  return { ...unmetFacts(evidence, [[bound]]), demand: demandOf(evidence), stated: outer };
}

function demandOf(evidence: Evidence): Demand {
  if (evidence.said(/^in this derive macro expansion/)) return { by: "derive" };
  if (evidence.message.startsWith("`?` couldn't convert")) return { by: "question-mark" };
  const inBound = /^required by (?:a bound in )?`(?:.+::)?(.+)`/;
  const name = evidence.said(inBound)?.groups[0];
  if (name) return { by: "bound", name, at: evidence.find(inBound)?.place };
  const [to] = evidence.types(/^required for the cast (?:from `.+` to|to the object type) `(.+)`/);
  if (to) return { by: "conversion", to };
  if (evidence.said(/^(all )?local variables must have a statically known size/)) return { by: "variable" };
  return { by: evidence.said(/^(all )?function arguments must have a statically known size/) ? "parameter" : "syntax" };
}

const LISTED = /^(?:the following trait bounds were not satisfied:\n([^]+)|trait bound (`.+`) was not satisfied)/;

/** A note lists each unmet bound, followed by the bound that needs it if there is one. */
function ofMethod(evidence: Evidence): (Unmet & { demand: Demand }) | undefined {
  const lists = [
    ...new Set([...evidence.all(LISTED), ...evidence.remarks(LISTED)].map(({ groups }) => groups.join(""))),
  ];
  const listed = lists.flatMap((list) =>
    [...list.matchAll(/`(.+)`(?:\s+which is required by `(.+)`)?/g)].flatMap(([, inner, outer]) => {
      const bound = boundIn(inner);
      return bound ? [{ bound, outer: boundIn(outer), list }] : [];
    }),
  );
  const [first, ...later] = listed;
  if (!first || evidence.message.endsWith("is not an iterator")) return undefined;
  const [receiver = first.outer?.type ?? first.bound.type] = evidence.types(/ exists for [a-z ]*`(.+)`, but/);
  // Each trait that would give the receiver the method is a way of its own. The user's `impl`s have a note each.
  const hasCandidates = evidence.said(/^the following traits define an item/);
  const wayOf = ({ outer, list }: typeof first): string | undefined => {
    if (!outer) return hasCandidates && list;
    const isOnReceiver = withoutReferences(outer.type).text === withoutReferences(receiver).text;
    return isOnReceiver && !listed.some(({ bound }) => bound.trait.text === outer.trait.text)
      ? outer.trait.text
      : undefined;
  };
  const boundsOn = (way: string | undefined): Bound[] =>
    later.filter((each) => wayOf(each) === way).map(({ bound }) => bound);
  const otherWays = [...new Set(later.map(wayOf))].filter((way) => way !== wayOf(first));
  const facts = unmetFacts(evidence, [[first.bound, ...boundsOn(wayOf(first))], ...otherWays.map(boundsOn)]);
  const name = evidence.named(/^(?:the|no) [a-z ]+ `(.+?)`/) ?? evidence.textAt(evidence.primary);
  // Method lookup also tries `&mut` of the receiver, which says nothing.
  const chain = first.outer && !first.outer.type.text.startsWith("&mut ") ? [first.outer] : [];
  const hasMoreBounds = lists.some((list) => /\nand \d+ others?$/.test(list)) || undefined;
  return { ...facts, chain, hasMoreBounds, demand: { by: "method", name, receiver } };
}
