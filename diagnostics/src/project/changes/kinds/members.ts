import type { Change } from "../change";
import { traitOf, type Item } from "../item";
import type { Outlines } from "../outline";
import type { Pairing } from "../pairing";

/** A new variant, a new item that a trait's implementations must have, and whatever was removed. */
export function arrivalsAndDepartures(pairing: Pairing): Change[] {
  const [gone, come] = pairing.leftOf();
  const isDemanding = ({ kind, owner, body }: Item): boolean =>
    kind === "variant" || (owner?.kind === "trait" && body.length === 0);
  const added = come.filter(isDemanding).flatMap((now): Change[] => {
    const was = pairing.partnerOf(now.owner);
    return was ? [{ kind: "added", was, now }] : [];
  });
  const removed = gone
    .filter(({ owner }) => !owner || (owner.kind === "impl" ? !owner.trait : !gone.includes(owner)))
    .map((was): Change => ({ kind: "removed", was, now: was }));
  return [...added, ...removed];
}

/**
 * A trait and its implementations change together, so a change in an `impl` is one of the trait's.
 * It is none where the trait has it already, or is not the user's.
 */
export function asChangeOfTrait(change: Change, all: readonly Change[], earlier: Outlines): Change[] {
  const { was, now, kind } = change;
  if (now.owner?.kind !== "impl" || !now.owner.trait) return [change];
  const isOfTrait = (other: Change): boolean =>
    other.was.name === was.name && [traitOf(other.was), traitOf(other.now)].includes(traitOf(now));
  const related = all.filter(isOfTrait);
  if (related.some((other) => other.now.owner?.kind === "trait")) return [];
  if (related.find((other) => other.kind === kind) !== change) return [];
  const [declared, other] = earlier
    .named(was.name)
    .filter((item) => item.owner?.kind === "trait" && item.owner.name === traitOf(was));
  if (!declared || other || declared.slots.length !== was.slots.length) return [];
  if (change.kind !== "parameters") return [{ ...change, was: declared }];
  const inTrait = (slot: Item): Item => declared.slots[was.slots.indexOf(slot)] ?? slot;
  const slots = change.slots.map((slot) => ({ ...slot, was: slot.was && inTrait(slot.was) }));
  return [{ ...change, was: declared, slots, dropped: change.dropped.map(inTrait) }];
}
