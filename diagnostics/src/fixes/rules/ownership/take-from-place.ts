import { suffix, wrap } from "../../../syntax/edit-builders";
import { baseTypeName, typeDefinition } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { descendants, enclosingFunction, field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "../borrows/mutable-access";
import { movedType, movesOf, writtenTypeOf } from "./moves";

/** A value is moved out from behind `&mut`, which works only if something is left in its place. */
export const takeFromPlace: FixRule = {
  name: "take-from-place",
  codes: ["E0507", "E0508", "E0509"],
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      if (move.kind === "closure" || /shared reference|in an? `(Rc|Arc)`|static item/.test(context.problem.message))
        return [];
      const { value } = move;
      if (!/^(field|index|unary)_expression$/.test(value.type)) return [];
      const type = move.kind === "pattern" ? writtenTypeOf(context.trees, value) : movedType(context);
      const name = quoted(value.text);
      const mutable = new MutableAccess(context.trees).place(value).edits;
      const price = isRefilled(value) ? "free" : "behaviour";
      if (/^(std::option::)?Option</.test(type) || /variant `Some`/.test(context.problem.message)) {
        const edits = [...suffix(value, ".take()"), ...mutable];
        return [{ title: `Take the value out of ${name}`, cost: "leaves `None` behind", price, edits }];
      }
      const bare = membersOf(typeDefinition(context.trees, type, value)).find(
        (member) => member.type === "enum_variant" && !field(member, "body"),
      );
      if (bare && price === "free") {
        const standIn = `${baseTypeName(type)}::${nameOf(bare)}`;
        const edits = [...wrap(value, "std::mem::replace(&mut ", `, ${standIn})`), ...mutable];
        return [
          {
            title: `Take the value out of ${name}`,
            cost: `leaves \`${standIn}\` there until it is assigned`,
            price: "conversion",
            edits,
          },
        ];
      }
      if (!/^(std::\w+::)?(String|Vec|VecDeque|HashMap|HashSet|BTreeMap|BTreeSet)\b/.test(type)) return [];
      const edits = [...wrap(value, "std::mem::take(&mut ", ")"), ...mutable];
      return [{ title: `Take the value out of ${name}`, cost: "leaves an empty one behind", price, edits }];
    }),
};

/** Whether the function assigns to the place again, so that nobody sees it empty. */
function isRefilled(place: SyntaxNode): boolean {
  return descendants(enclosingFunction(place), "assignment_expression").some(
    (assignment) => assignment.endIndex > place.startIndex && field(assignment, "left")?.text === place.text,
  );
}
