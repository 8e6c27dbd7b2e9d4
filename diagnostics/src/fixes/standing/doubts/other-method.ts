import { baseTypeName, implsOf, ownerOf } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, enclosingFunction, field } from "../../../syntax/navigation";
import { growth } from "../../token-change";
import type { Doubt } from "../revision";

/** Of a type's methods with one name, a call finds one that takes `self` before one that takes `&self`. */
export const otherMethod: Doubt = ({ change, before, edits }) => {
  if (growth(change, / & (?:mut )?self(?= )/g) >= 0) return undefined;
  for (const edit of edits) {
    const method = enclosingFunction(closest(before.nodeAt(edit), "parameters", "block"));
    const type = baseTypeName(field(ownerOf(method), "type")?.text ?? "");
    const namesakes = type
      ? implsOf(before, type, method)
          .flatMap(membersOf)
          .filter((other) => nameOf(other) === nameOf(method))
      : [];
    if (namesakes.length > 1) return `a call of \`${nameOf(method)}\` may then reach another method of that name`;
  }
  return undefined;
};
