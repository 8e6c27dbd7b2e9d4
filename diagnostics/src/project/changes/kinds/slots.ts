import { parseType, type Type } from "../../../syntax/type";
import { isMutableReference, isReference, lendsAs, referent } from "../../../syntax/type-queries";
import type { Change, Recogniser, SlotChange, Surroundings } from "../change";
import type { Item } from "../item";
import { findRenames, type Pair } from "../renames";
import { canBeMistaken, type Reshaped } from "../reshaped";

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
    .filter((other) => !now.slots.some(({ name }) => name === other.was.name))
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
  const change: Reshaped = { kind: now.kind === "function" ? "parameters" : "fields", was, now, slots, dropped };
  return [...renames, { ...change, doubt: doubt ?? doubtOnOrder(change) }];
};

function pairSlots(was: Item, now: Item, surroundings: Surroundings): Pair[] {
  const nowOf = new Map<Item, Item>();
  if (was.kind !== "function" && (was.shape !== "named" || now.shape !== "named"))
    return pairByType(was, now, surroundings);
  if (isRenamedThroughout(was, now)) return was.slots.map((slot, at) => ({ was: slot, now: now.slots[at] ?? slot }));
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

/** With the names swapped in the body too, each position means what it meant. */
function isRenamedThroughout(was: Item, now: Item): boolean {
  const successors = new Map(was.slots.map(({ name }, at) => [name, now.slots[at]?.name]));
  const hasSameTypes =
    was.slots.length === now.slots.length && was.slots.every(({ type }, at) => type === now.slots[at]?.type);
  const isRenamed = (word: string, at: number): boolean =>
    now.body[at] === (was.body[at - 1] === "." ? word : (successors.get(word) ?? word));
  return (
    hasSameTypes &&
    [...successors].some(([name, successor]) => name !== successor) &&
    was.body.join() !== now.body.join() &&
    was.body.length === now.body.length &&
    was.body.every(isRenamed)
  );
}

/** A body that uses its parameters in a new order may have been made to suit the calls as they are. */
function doubtOnOrder(change: Reshaped): string | undefined {
  const names = change.slots.map(({ now }) => now.name);
  const usesIn = ({ body }: Item): string => body.filter((word) => names.includes(word)).join();
  const isUnchanged = usesIn(change.was) === usesIn(change.now) || change.was.body.length === 0;
  return isUnchanged || !canBeMistaken(change)
    ? undefined
    : `the body of \`${change.now.name}\` uses its parameters in a new way too`;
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
