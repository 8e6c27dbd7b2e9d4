import { nameBefore } from "../../../syntax/loose/expressions";
import { wordingOf, type Linked } from "../../../syntax/loose/linked-tokens";
import { listAt, type Entry, type List } from "../../../syntax/loose/lists";
import type { Comparison } from "../comparison";
import { originsOf, type Reshaped } from "../reshaped";

/** Whether a use was written for the old definition or for the new one. */
export type Form = "old" | "new" | "unsure";

/** How many of a call's arguments come before those for the parameters: the receiver in `Date::add(date, 1)`. */
export function receiversIn(name: Linked, { was }: Reshaped): number {
  return was.receiver !== undefined && name.previous?.text !== "." ? 1 : 0;
}

/** The same list in the earlier version. */
export function earlierList({ open }: List, { was }: Reshaped, comparison: Comparison): List | undefined {
  const before = comparison.back(open);
  const name = before && nameBefore(before)?.text;
  return name === was.name || name === nameBefore(open)?.text ? listAt(before) : undefined;
}

/** Arguments of one type fit either order, so each is compared with what the call was. */
export function formOfPositions(list: List, skipped: number, change: Reshaped, comparison: Comparison): Form {
  const given = list.entries.slice(skipped).map(wordingOf);
  const hasRest = given.includes("..");
  if (given.length !== change.was.slots.length && !hasRest) return "new";
  const before = earlierList(list, change, comparison)?.entries.slice(skipped).map(wordingOf) ?? [];
  if (before.length === given.length && before.every((text, at) => text === given[at])) return "old";
  const moving = originsOf(change).flatMap((from, to) => (from >= 0 && from !== to ? [{ from, to }] : []));
  const moved = moving.filter(({ from, to }) => given[to] !== undefined && given[to] === before[from]).length;
  const stayed = moving.filter(({ from }) => given[from] !== undefined && given[from] === before[from]).length;
  const fitsOnlyOld = change.was.shape !== change.now.shape || (given.length !== change.slots.length && !hasRest);
  if (moved > stayed) return "new";
  return stayed > moved || fitsOnlyOld ? "old" : "unsure";
}

/** The field that an entry of `Date { .. }` gives or takes. Undefined for `..`, and for what is no field. */
export function fieldOf({ head, last }: Entry): Linked | undefined {
  if (head.next?.text === ":" && head !== last) return head;
  const isShorthand = head === last || (/^(ref|mut)$/.test(head.text) && !/[:(]/.test(last.previous?.text ?? ""));
  return isShorthand && last.kind === "word" ? last : undefined;
}

export function hasRest({ entries }: List): boolean {
  return entries.some(({ head }) => head.text === "..");
}

/** The form of `Date(..)` or `Date { .. }`. */
export function formOfRecord(list: List, change: Reshaped, comparison: Comparison): Form {
  const { was, now, slots, dropped } = change;
  if (list.open.text === "(") return was.shape === "tuple" ? formOfPositions(list, 0, change, comparison) : "new";
  const given = list.entries.filter(({ head }) => head.text !== "..").map((entry) => fieldOf(entry)?.text);
  const known = [...was.slots, ...now.slots].map(({ name }) => name);
  if (was.shape === "tuple" || given.some((name) => name === undefined || !known.includes(name))) return "new";
  const lacksOne = !hasRest(list) && slots.some((slot) => !slot.was && !given.includes(slot.now.name));
  if (lacksOne || dropped.some(({ name }) => given.includes(name))) return "old";
  return now.shape === "tuple" && given.length > 0 ? "old" : "unsure";
}
