import { declarationOf, variableOf } from "../../../syntax/bindings";
import { partsOf } from "../../../syntax/navigation";
import { mutOf, removeMut } from "../../../syntax/patterns";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { borrowed, moveRule } from "./moves";

/** A pattern moves parts out of a value that is still needed, or only borrowed. */
export const borrowInPattern = moveRule("borrow-in-pattern", (move, { trees }) => {
  if (move.kind !== "pattern" || declarationOf(move.bindings[0])?.type === "for_expression") return [];
  const { value, bindings } = move;
  const places = value.type === "tuple_expression" ? partsOf(value) : [value];
  if (places.some((place) => !variableOf(place) || /^(call|reference)_expression$/.test(place.type))) return [];
  const changed = bindings.filter((binding) => mutOf(binding));
  const isChanged = changed.length > 0;
  const borrows = places.flatMap((place) =>
    isChanged ? [...borrowed(place, "&mut "), ...mutableAccess(trees, place)] : borrowed(place),
  );
  const name = quoted(value.text.replace(/^\*/, ""));
  return [
    {
      title: `Match on a ${isChanged ? "mutable " : ""}reference to ${name}`,
      cost: isChanged ? `the pattern's names change ${name} in place` : "the pattern's names are references now",
      price: "free",
      confidence: "likely",
      edits: [...borrows, ...changed.flatMap(removeMut)],
    },
  ];
});
