import type { ChangeOf } from "./change";

export type Reshaped = ChangeOf<"parameters" | "fields">;

/** For each new slot its old position, or -1. */
export function originsOf({ slots, was }: Reshaped): number[] {
  return slots.map((slot) => (slot.was ? was.slots.indexOf(slot.was) : -1));
}

/** Whether the old form can compile, and mean something else. */
export function canBeMistaken(change: Reshaped): boolean {
  const { was, now, slots } = change;
  if (now.shape !== "tuple" || was.shape !== "tuple" || slots.length !== was.slots.length) return false;
  const isOpen = (type: string): boolean => /^(impl |&?\p{Lu}$)/u.test(type);
  const fits = slots.every(({ now: { type } }, at) => type === was.slots[at]?.type || isOpen(type));
  return fits && originsOf(change).some((from, to) => from !== to);
}
