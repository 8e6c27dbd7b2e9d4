import { isInCallback, lifetimesInScope, lifetimesOf } from "../../../../syntax/lifetime-slots";
import { nameOf } from "../../../../syntax/members";
import { closest, contains, same } from "../../../../syntax/navigation";
import {
  isNamed,
  isOutermost,
  lendsForEver,
  ownerName,
  type Signature,
  type Slot,
} from "../../../../syntax/signatures";
import type { SyntaxNode, SyntaxTrees } from "../../../../syntax/syntax-trees";
import type { Proposal } from "../../../fix";
import { annotateTied, assigning, FRESH, type Annotation } from "./annotation";

/** One small change to the lifetimes of a signature. */
export interface Reannotation {
  title: string;
  signature: Signature;
  annotation: Annotation;
  /** Whether it asks more of the callers, or less. */
  effect: keyof typeof EFFECTS;
}

/** In the order in which they are tried. */
export const EFFECTS = {
  releases: {
    cost: "a call borrows only for as long as it needs to",
    price: "free",
    asksLess: true,
    confidence: "likely",
  },
  loosens: { cost: "asks less of the callers", price: "free", asksLess: true },
  lengthens: { cost: "the result keeps only its real source borrowed", price: "signature", asksLess: true },
  reties: { cost: "the result keeps only its real source borrowed", price: "signature" },
  ties: { cost: "callers must keep the borrowed value alive that long", price: "signature" },
  pins: { cost: "callers can pass only what lives for the whole program", price: "behaviour", confidence: "unlikely" },
} as const;

const MOST_TRIED = 8;

/** The few that are most worth a trial. Among equals, the one that writes the fewest lifetimes comes first. */
export function proposalsFor(trees: SyntaxTrees, reannotations: readonly Reannotation[]): Proposal[] {
  const order = Object.keys(EFFECTS);
  const written = reannotations.map(({ title, signature, annotation, effect }) => {
    const edits = annotateTied(trees, signature, annotation);
    const count = (text: string): number => text.match(/'(?!_)\w/g)?.length ?? 0;
    const growth = edits.reduce((sum, edit) => sum + count(edit.text) - count(trees.textOf(edit)), 0);
    return {
      rank: order.indexOf(effect === "ties" || effect === "lengthens" ? "reties" : effect),
      growth,
      at: signature.callable,
      proposal: { title, ...EFFECTS[effect], ...(widensCallback(annotation) && { asksLess: false }), edits },
    };
  });
  const position = (at: SyntaxNode): number => written.findIndex((other) => same(other.at, at));
  const sorted = written.toSorted((a, b) => a.rank - b.rank || position(a.at) - position(b.at) || a.growth - b.growth);
  const distinct = new Map(sorted.reverse().map(({ proposal }) => [JSON.stringify(proposal.edits), proposal]));
  const proposals = sorted.reverse().map(({ proposal }) => proposal);
  return proposals
    .filter((each) => each.edits.length > 0 && distinct.get(JSON.stringify(each.edits)) === each)
    .slice(0, MOST_TRIED);
}

/** Whoever supplies the callback must then supply a more general one. */
function widensCallback(annotation: Annotation): boolean {
  return [...annotation.keys()].some(({ role }) => role === "callback");
}

/** The ways to give a slot a lifetime of its own. What the function returns may stay as it is, or follow the slot. */
export function loosenings(signature: Signature, slot: Slot): Reannotation[] {
  const { callable, slots } = signature;
  const sharers = slots.filter((other) => other !== slot && other.lifetime === slot.lifetime);
  const isShared = sharers.some(({ role }) => role !== "result") || !lifetimesOf(callable).includes(slot.lifetime);
  if (!isNamed(slot.lifetime) || (!isShared && slot.role !== "callback")) return [];
  const place = slot.role === "callback" ? "the bound" : `\`${ownerName(slot)}\``;
  const title = `Free ${place} from \`${slot.lifetime}\` in \`${nameOf(callable)}\``;
  if (slot.role === "callback") {
    const inBound = [slot, ...sharers.filter(({ node }) => contains(closest(slot.node, "function_type"), node))];
    return isInCallback(slot.node) ? [{ title, signature, annotation: assigning(inBound, ""), effect: "loosens" }] : [];
  }
  const effect = lendsForEver(signature, slot) ? "releases" : "loosens";
  const results = sharers.filter(({ role }) => role === "result");
  const references = results.filter(({ node }) => node.type === "reference_type");
  const followers = [references.slice(0, 1), results].filter((some) => some.length > 0);
  return [
    { title, signature, annotation: assigning([slot], FRESH), effect },
    ...followers.map((some): Reannotation => {
      return {
        title: `${title}, and tie the result to it`,
        signature,
        annotation: assigning([slot, ...some], FRESH),
        effect,
      };
    }),
  ];
}

/** The ways to take the result off one lifetime and give it another: as a whole, or one of its slots. */
export function retyings(signature: Signature, from: string, to: string): Reannotation[] {
  const results = signature.slots.filter(({ role, lifetime }) => role === "result" && lifetime === from);
  const choices = results.length > 1 ? [results, ...results.toReversed().map((slot) => [slot])] : [results];
  const title = `Tie the result of \`${nameOf(signature.callable)}\` to ${described(signature, to)}`;
  const effect = outlives(signature, to, from) ? "lengthens" : "reties";
  return results.length === 0 || from === to
    ? []
    : choices.map((slots) => ({ title, signature, annotation: assigning(slots, to), effect }));
}

/** What a parameter's referent borrows lasts at least as long as the reference to it. */
function outlives({ slots }: Signature, long: string, short: string): boolean {
  const references = slots.filter((slot) => slot.lifetime === short && isOutermost(slot));
  return references.some((outer) =>
    slots.some((slot) => slot.lifetime === long && ownerName(slot) === ownerName(outer) && slot.role !== "result"),
  );
}

/** Makes two lifetimes one. A name that the `impl` declares is the one that stays. */
export function merging(signature: Signature, short: string, long: string): Reannotation[] {
  const outer = ["'static", ...lifetimesInScope(signature.callable.parent)];
  const staysShort = !outer.includes(long) && (outer.includes(short) || (isNamed(short) && !isNamed(long)));
  const [gone, kept] = staysShort ? [long, short] : [short, long];
  const slots = signature.slots.filter(({ lifetime }) => lifetime === gone);
  if (outer.includes(gone) || (kept === "'static" && slots.some((slot) => ownerName(slot) === "self"))) return [];
  const title = isNamed(kept)
    ? `Give ${described(signature, gone)} the lifetime \`${kept}\``
    : `Give ${described(signature, gone)} and ${described(signature, kept)} one lifetime`;
  return [{ title, signature, annotation: assigning(slots, kept), effect: kept === "'static" ? "pins" : "ties" }];
}

export function described({ slots }: Signature, lifetime: string): string {
  const slot = slots.find((each) => each.lifetime === lifetime);
  if (isNamed(lifetime) || !slot) return `\`${lifetime}\``;
  return isOutermost(slot) ? `\`${ownerName(slot)}\`` : `what \`${ownerName(slot)}\` borrows`;
}
