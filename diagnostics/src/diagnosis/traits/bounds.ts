import type { Span } from "../../compiler/problem";
import { filledFrom, parseType, type Type } from "../../syntax/type";
import { mayBeSame } from "../../syntax/type-queries";
import type { Evidence } from "../evidence";
import { implementorsOf, type Implementors } from "./implementors";

export interface Bound {
  type: Type;
  trait: Type;
}

/** What the kinds about a missing trait share. Its own `type` and `trait` are those at the end of the chain. */
export interface Unmet extends Bound, Implementors {
  /** Any one list would be enough, and a list's bounds are all needed. Most errors have one list of one. */
  alternatives: Bound[][];
  /** The compiler cut the list of bounds short. */
  hasMoreBounds?: true;
  /** From the type that the code has down to the one that lacks the trait, which is not included. */
  chain: Requirement[];
  /** The type's definition, or the code that has it. */
  typeAt?: Span;
}

/** A type that needs the next one to have a trait. */
export interface Requirement {
  type: Type;
  /** Absent for a value that merely holds the next one. */
  trait?: Type;
  at?: Span;
}

const LACKS = /the (?:[a-z-, ]+ )?trait `(.+?)` is not implemented for (?:[a-z ]+ )?`(.+?)`/;
const REQUIREMENT =
  /^required (?:for `(.+)` to implement `(.+)`|because of the requirements on the impl of `(.+)` for `(.+)`|because it appears within the type `(.+)`|because it's used within this (.+))/;

/** Messages that are worded for one trait, and do not name it. */
const UNNAMED_TRAITS = [
  [/^the size for values of type `(.+)` cannot be known/, "Sized"],
  [/^`(.+)` cannot be sent between threads/, "Send"],
  [/^`(.+)` cannot be shared between threads/, "Sync"],
] as const;

/** The type that lacks a trait. The message may name a type further out; where it does not, it has the fuller paths. */
export function lackOf(evidence: Evidence): Bound | undefined {
  const stated = statedBound(evidence);
  const [trait, type] = evidence.types(LACKS);
  if (!trait || !type || trait.name === stated?.trait.name) return stated ?? impliedByMessage(evidence);
  // The note has `_` for an argument that another note gives.
  const argument = evidence.said(/^for that trait implementation, expected `.+`, found `(.+)`/)?.groups[0];
  return { type, trait: argument ? filledFrom(trait, parseType(`${trait.path}<${argument}>`)) : trait };
}

export function statedBound(evidence: Evidence): Bound | undefined {
  return boundIn(evidence.named(/^the trait bound `(.+)` is not satisfied/));
}

/** Reads `Type: Trait`. */
export function boundIn(text: string | undefined): Bound | undefined {
  const [type, trait] =
    /^(.+?): (.+)$/
      .exec(text ?? "")
      ?.slice(1)
      .map(parseType) ?? [];
  return type && trait && { type, trait };
}

function impliedByMessage(evidence: Evidence): Bound | undefined {
  const [wording, trait] = UNNAMED_TRAITS.find(([each]) => each.test(evidence.message)) ?? [];
  if (wording) return boundIn(`${evidence.named(wording)}: ${trait}`);
  return boundIn(/^`(.+)` doesn't implement `(.+)`$/.exec(evidence.message)?.slice(1).join(": "));
}

export function unmetFacts(evidence: Evidence, alternatives: [[Bound, ...Bound[]], ...Bound[][]]): Unmet {
  const [[bound]] = alternatives;
  // The message has the path that the user knows, and the notes may have that of the crate behind a re-export.
  const [inNote] = evidence.types(LACKS);
  const chain = chainOf(evidence)
    .filter(({ type, trait }) => trait ?? type.text !== bound.type.text)
    .map((link) => (inNote && link.trait?.text === inNote.text ? { ...link, trait: bound.trait } : link));
  const unsatisfied = evidence.all(
    /doesn't satisfy (?:`(.+?): |\d+ bounds)|^an implementation of `.+` might be missing/,
  );
  const definition =
    evidence.find(LACKS) ?? unsatisfied.find(({ groups: [type] }) => !type || mayBeSame(parseType(type), bound.type));
  return { ...bound, alternatives, chain, typeAt: definition?.place, ...implementorsOf(evidence, chain) };
}

/** The compiler lists them from the inside out. Old ones go on to the unstable trait behind `?`. */
export function chainOf(evidence: Evidence): Requirement[] {
  const remarks = new Map(
    [...evidence.remarks(REQUIREMENT), ...evidence.all(REQUIREMENT)].map((each) => [each.text, each]),
  );
  return [...remarks.values()]
    .reverse()
    .map(({ groups: [type, trait, oldTrait, oldType, holder, body], place }): Requirement => {
      const named = trait ?? oldTrait;
      return {
        type: parseType(type ?? oldType ?? holder ?? `{${body?.replaceAll("`", "")}}`),
        trait: named === undefined ? undefined : parseType(named),
        at: place ?? undefined,
      };
    })
    .filter(({ trait }) => trait?.name !== "FromResidual");
}
