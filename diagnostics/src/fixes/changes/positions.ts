import { canBeMistaken, originsOf, type Reshaped } from "../../project/changes/reshaped";
import { earlierList, formOfPositions } from "../../project/changes/uses/forms";
import { within } from "../../compiler/spans";
import { mentionedPlaces } from "../../diagnosis/causes/claims/claim";
import { stretch, wordingOf, type Stretch } from "../../syntax/loose/linked-tokens";
import type { List } from "../../syntax/loose/lists";
import { mayHaveChangedType } from "./edited-nearby";
import { keepingOrder } from "./evaluation-order";
import type { Mending, Option, Piece, Scene, Use } from "./mending";
import { fillingsFor } from "./new-values";
import { mendPassing } from "./passing";
import { relist } from "./relist";

/** A list of values in parentheses. */
export interface Positional {
  /** The call, with its receiver. */
  whole: Stretch;
  list: List;
  /** How many entries come before those for the slots. */
  skipped: number;
}

/** The arguments of a function, or of a tuple's constructor. */
export function mendPositions(
  { whole, list, skipped }: Positional,
  use: Use,
  change: Reshaped,
  scene: Scene,
): Mending[] {
  const { comparison } = scene;
  const { was, now, slots } = change;
  const form = formOfPositions(list, skipped, change, comparison);
  if (form === "new") return [];
  const [kept, given] = [list.entries.slice(0, skipped), list.entries.slice(skipped)];
  const origins = originsOf(change);
  const before = earlierList(list, change, comparison)?.entries.slice(skipped);
  const passing = slots.flatMap((slot, at) => {
    const from = origins[at] ?? -1;
    const [value, earlier] = [given[from], before?.[from]];
    if (!value) return [];
    const isAsItWas = earlier ? wordingOf(earlier) === wordingOf(value) : !comparison.back(use.token) && form === "old";
    if (isAsItWas && (slot.passing === "same" || !mayHaveChangedType(value, scene)))
      return mendPassing(value, slot, scene);
    const isFaulted =
      use.diagnosis?.at &&
      mentionedPlaces({ ...use.diagnosis, at: use.diagnosis.at }).some((place) => within(place, value));
    return isFaulted ? mendPassing(value, slot, scene).map((mending) => ({ ...mending, isTentative: true })) : [];
  });
  const isReshaped =
    was.shape !== now.shape || given.length !== slots.length || origins.some((from, at) => from !== at);
  if (!isReshaped) return passing;
  const at = stretch(use.token, list.close);
  // The parameters may have been swapped to suit the calls.
  const fitsByName = given.every((value, to) => wordingOf(value) === slots[to]?.now.name) && !within(use.token, now.at);
  if ((form === "unsure" || fitsByName) && canBeMistaken(change)) return [{ aspect: "order", at, options: [] }];
  if (form === "unsure" && !use.diagnosis) return passing;

  const operands = [
    ...kept.map((value) => ({ value, name: "receiver", to: -1 })),
    ...given.map((value, from) => {
      return {
        value,
        name: was.slots[from]?.name ?? "",
        to: origins.includes(from) ? origins.indexOf(from) : undefined,
      };
    }),
  ];
  const options = fillingsFor(list, change, scene).flatMap(({ valueFor, doubt, isScaffold }) => {
    const build = (pieceFor: (value: Stretch) => Piece): Option["rewrites"] => {
      const values = slots.map((slot, to): Piece[] => {
        const value = given[origins[to] ?? -1];
        return [value ? pieceFor(value) : valueFor(slot.now)];
      });
      return [relist(list, [...kept.map((value) => [pieceFor(value)]), ...values], comparison.code)];
    };
    return keepingOrder(whole, operands, build, comparison.code).map((option) => {
      return { ...option, isScaffold, doubt: doubt ?? option.doubt };
    });
  });
  return [{ aspect: "order", at, options, isTentative: form === "unsure" }, ...passing];
}
