import type { SlotChange } from "../../project/changes/change";
import { originsOf, type Reshaped } from "../../project/changes/reshaped";
import { stretch, tokensIn, wordingOf, type Linked, type Stretch } from "../../syntax/loose/linked-tokens";
import { listAfter, listAt, type Entry } from "../../syntax/loose/lists";
import { functionAt } from "../../syntax/loose/surroundings";
import { only, rewrite, type Mending, type Piece, type Scene } from "./mending";
import { relist } from "./relist";

/** Another definition of the function gets the same parameters, under the names that it has for them. */
export function mendParameters(name: Linked, change: Reshaped, { comparison }: Scene): Mending[] {
  const { was, now, slots } = change;
  const list = listAfter(name, "(", true);
  const skipped = was.receiver === undefined ? 0 : 1;
  if (!list || list.entries.length !== was.slots.length + skipped) return [];
  const before = listAt(comparison.back(list.open), true);
  const wording = (each: typeof list): string => wordingOf(stretch(each.open, each.close));
  if (before ? wording(before) !== wording(list) : slots.length === was.slots.length) return [];

  const body = functionAt(name)?.body;
  const passesOn = !body || body.first === body.last || tokensIn(body).some(({ text }) => text === name.text);
  const parameters = originsOf(change).map((from, at): Piece[] => {
    const [entry, slot] = [from < 0 ? undefined : list.entries[from + skipped], slots[at] as SlotChange];
    const newName = (passesOn ? "" : "_") + slot.now.name.replace(/^_(?=\w)/, "");
    return entry ? [entry] : [`${newName}: ${slot.now.type}`];
  });
  const receiver = was.receiver === now.receiver ? list.entries.slice(0, skipped) : [now.receiver ?? []].flat();
  const types = slots.flatMap((slot) => {
    const entry = slot.was && list.entries[was.slots.indexOf(slot.was) + skipped];
    const type = entry && slot.passing !== "same" ? typeOf(entry) : undefined;
    return type && slot.was ? [rewrite(type, ...retyped(type, slot.was.type, slot.now.type))] : [];
  });
  const entries = [...receiver.map((piece) => [piece]), ...parameters];
  return [
    {
      aspect: "parameters",
      at: stretch(name, list.close),
      options: only(relist(list, entries, comparison.code), ...types),
    },
  ];
}

function typeOf(entry: Entry): Stretch | undefined {
  const colon = tokensIn(entry).find(({ text, opener }) => text === ":" && opener === entry.first.opener);
  return colon?.next && stretch(colon.next, entry.last);
}

/** An `impl` has its own spelling of the type, with the trait's parameters filled in. That is kept where it can be. */
export function retyped(own: Stretch, was: string, now: string): Piece[] {
  const at = now.search(new RegExp(`(?<!\\w)${was.replace(/\W/g, "\\$&")}(?!\\w)`));
  if (at >= 0) return [now.slice(0, at), own, now.slice(at + was.length)];
  const lent = tokensIn(own).find(({ text, kind }) => text !== "&" && text !== "mut" && kind !== "lifetime");
  return lent && was.replace(/^&('\w+ )?(mut )?/, "") === now ? [stretch(lent, own.last)] : [now];
}
