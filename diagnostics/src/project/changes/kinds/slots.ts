import { parseType, type Type } from "../../../syntax/type";
import { isMutableReference, isReference, lendsAs, referent } from "../../../syntax/type-queries";
import type { Change, Recogniser, SlotChange, Surroundings } from "../change";
import type { Item } from "../item";
import { findRenames, type Pair } from "../renames";

/** Parameters or fields that were renamed, reordered, removed or added, or are passed in another way. */
export const slotChanges: Recogniser = (pair, surroundings) => {
  const { was, now } = pair;
  const pairs = pairSlots(was, now, surroundings);
  const slots = now.slots.map((slot): SlotChange => {
    const old = pairs.find((other) => other.now === slot)?.was;
    return { now: slot, was: old, passing: old ? passingOf(old.type, slot.type, surroundings) : "same" };
  });
  const dropped = was.slots.filter((slot) => !pairs.some((other) => other.was === slot));
  const hasNames = now.kind === "function" || (was.shape === "named" && now.shape === "named");
  const renames = pairs
    .filter((other) => hasNames && other.was.name !== other.now.name && /^\w+$/.test(other.was.name + other.now.name))
    .map((other): Change => ({ kind: "renamed", ...other }));
  const isReordered = now.shape === "tuple" && slots.some((slot, at) => slot.was !== was.slots[at]);
  const differs =
    isReordered ||
    was.shape !== now.shape ||
    dropped.length > 0 ||
    was.receiver?.replace(/^mut /, "") !== now.receiver?.replace(/^mut /, "") ||
    slots.some((slot) => !slot.was || slot.passing !== "same");
  if (!differs) return renames;
  const doubt = pair.doubt ?? (now.shape === "named" && hasNames ? undefined : pairs.find((each) => each.doubt)?.doubt);
  return [...renames, { kind: now.kind === "function" ? "parameters" : "fields", was, now, doubt, slots, dropped }];
};

function pairSlots(was: Item, now: Item, surroundings: Surroundings): Pair[] {
  const nowOf = new Map<Item, Item>();
  if (was.kind !== "function" && (was.shape !== "named" || now.shape !== "named"))
    return pairByType(was, now, surroundings);
  const plain = ({ name }: Item): string => name.replace(/^_(?=\w)/, "");
  for (const slot of was.slots) {
    const taken = [...nowOf.values()];
    const partners = now.slots.filter((other) => plain(other) === plain(slot) && !taken.includes(other));
    const partner = partners.find(({ type }) => surroundings.isSameType(slot.type, type)) ?? partners[0];
    if (partner) nowOf.set(slot, partner);
  }
  const renamed = findRenames({ was: was.slots, now: now.slots, nowOf }, surroundings.isSameWord);
  return [...[...nowOf].map(([old, slot]) => ({ was: old, now: slot })), ...renamed];
}

/** A tuple's fields have only their types, their comments and their order to be known by. */
function pairByType({ slots: old }: Item, { slots }: Item, { isSameType }: Surroundings): Pair[] {
  const pairs: Pair[] = [];
  const pairWhere = (isIt: (was: Item, now: Item, at: number) => boolean): void => {
    for (const now of slots.filter((slot) => !pairs.some((pair) => pair.now === slot))) {
      const was = old.find((slot) => !pairs.some((pair) => pair.was === slot) && isIt(slot, now, slots.indexOf(now)));
      if (was) pairs.push({ was, now });
    }
  };
  pairWhere((was, now) => was.docs.length > 0 && was.docs.join() === now.docs.join());
  const described = pairs.length;
  pairWhere((was, now) => isSameType(was.type, now.type));
  pairWhere((was, _, at) => old.length === slots.length && old[at] === was);
  const twinsIn = (list: readonly Item[], { type }: Item): number =>
    list.filter((other) => isSameType(type, other.type) || isSameType(other.type, type)).length;
  const isPlain = old.every(({ type }, at) => isSameType(type, slots[at]?.type ?? ""));
  return pairs.map((pair, at) => {
    const hasTwin = at >= described && !isPlain && Math.max(twinsIn(old, pair.was), twinsIn(slots, pair.was)) > 1;
    return hasTwin ? { ...pair, doubt: `the fields of type \`${pair.now.type}\` cannot be told apart` } : pair;
  });
}

function passingOf(before: string, after: string, { isSameType }: Surroundings): SlotChange["passing"] {
  if (isSameType(before, after)) return "same";
  const [was, now] = [parseType(before), parseType(after)];
  const lends = (owned: Type, borrowed: Type): boolean =>
    isReference(borrowed) &&
    (isSameType(owned.text, referent(borrowed).text) ||
      isSameType(referent(borrowed).text, owned.text) ||
      lendsAs(owned, referent(borrowed)));
  if (isMutableReference(now) && (lends(was, now) || (isReference(was) && lends(referent(was), now))))
    return "mutably borrowed";
  if (lends(was, now)) return "borrowed";
  return lends(now, was) ? "owned" : "retyped";
}
