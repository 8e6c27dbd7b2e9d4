import { namesBoundBy, usesOf } from "../../../syntax/bindings";
import { insertBefore } from "../../../syntax/edit-builders";
import { field, isField, partsOf, same, tailExpressions } from "../../../syntax/navigation";
import { holdingDeclaration, mutOf, namesDeclaredBy, removeMut } from "../../../syntax/patterns";
import { isAssignedTo, isPlace } from "../../../syntax/places";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { borrowed, moveRule } from "./moves";

/** One of several places is picked, by an `if`, a `match` or a loop over an array, and all of them have to be borrowed. */
export const borrowTheChoice = moveRule("borrow-the-choice", ({ kind, value }, { diagnosis, trees }) => {
  const declaration = holdingDeclaration(value);
  const choice = field(declaration, "value");
  const name = field(declaration, "pattern");
  const [holder] = namesBoundBy(name);
  const isList = declaration?.type === "for_expression" && choice?.type === "array_expression";
  const places = isList ? partsOf(choice) : tailExpressions(choice);
  if (kind !== "value" || diagnosis.kind !== "move-out" || !holder || places.length < 2) return [];
  if (!places.every(isPlace) || !places.some((place) => same(place, value)) || field(declaration, "type")) return [];

  const parts = usesOf(holder).flatMap((use) =>
    same(field(holdingDeclaration(use), "value"), use) ? namesDeclaredBy(holdingDeclaration(use)) : [],
  );
  const changed = [holder, ...parts].filter((binding) => mutOf(binding));
  const title = `Borrow whichever of ${places.map(({ text }) => quoted(text)).join(" and ")} is picked`;
  if (changed.length === 0)
    return [{ title, cost: "nothing is copied", price: "free", edits: places.flatMap((place) => borrowed(place)) }];
  const edits = [
    ...places.flatMap((place) => borrowed(place, "&mut ")),
    ...mutableAccess(trees, value),
    ...changed.flatMap(removeMut),
    ...usesOf(holder).flatMap((use) => (isField(use, "left") && isAssignedTo(use) ? insertBefore(use, "*") : [])),
  ];
  return [{ title, cost: "changes reach the original", price: "free", edits }];
});
