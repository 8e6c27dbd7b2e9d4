import { declarationOf } from "../../../syntax/bindings";
import { keepOnly, prefix } from "../../../syntax/edit-builders";
import { partsOf } from "../../../syntax/navigation";
import { mutOf, removeMut } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "../borrows/mutable-access";
import { MOVE_CODES, movesOf, variableOf } from "./moves";

/** A pattern moves parts out of a value that is still needed, or only borrowed. */
export const borrowInPattern: FixRule = {
  name: "borrow-in-pattern",
  codes: MOVE_CODES,
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      if (move.kind !== "pattern" || declarationOf(move.bindings[0])?.type === "for_expression") return [];
      const { value, bindings } = move;
      const isChanged = bindings.some((binding) => mutOf(binding));
      const places = value.type === "tuple_expression" ? partsOf(value) : [value];
      if (places.some((place) => !variableOf(place) || /^(call|reference)_expression$/.test(place.type))) return [];
      const edits = places.flatMap((place) => {
        const reference = dereferenced(place);
        return [
          ...(reference ? keepOnly(place, reference) : prefix(place, isChanged ? "&mut " : "&")),
          ...(isChanged ? new MutableAccess(context.trees).place(place).edits : []),
        ];
      });
      return [
        {
          title: `Match on a ${isChanged ? "mutable " : ""}reference to ${quoted(value.text.replace(/^\*/, ""))}`,
          cost: "the pattern's names are references now",
          price: "free",
          confidence: "likely",
          edits: [...edits, ...bindings.flatMap(removeMut)],
        },
      ];
    }),
};
