import type { Edit } from "../../../compiler/problem";
import { suffix, wrap } from "../../../syntax/edit-builders";
import { mayLeave, runsWithItsStatement } from "../../../syntax/effects";
import { typeDefinition } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { descendants, enclosingFunction, enclosingStatement, field } from "../../../syntax/navigation";
import { statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Price, Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { moveRule, writtenTypeOf } from "./moves";

const HAS_EMPTY_FORM = /^(String|Vec|VecDeque|HashMap|HashSet|BTreeMap|BTreeSet)$/;

/** A value is moved out from behind `&mut`, which works only if something is left in its place. */
export const takeFromPlace = moveRule("take-from-place", (move, { diagnosis, trees }) => {
  const { value } = move;
  if (diagnosis.kind !== "move-out" || /^(shared|static)/.test(diagnosis.keeper)) return [];
  if (!/^(field|index|unary)_expression$/.test(value.type)) return [];
  const type = move.kind === "pattern" ? writtenTypeOf(trees, value) : move.type;
  const isSeen = !isRefilled(value) && nameOf(enclosingFunction(value)) !== "drop";
  const take = (leaves: string, edits: Edit[], price: Price = "free"): Proposal[] => [
    {
      title: `Take the value out of ${quoted(value.text)}`,
      cost: `leaves ${leaves} ${isSeen ? "behind" : "there for the moment"}`,
      price: isSeen ? "behaviour" : price,
      edits: [...edits, ...mutableAccess(trees, value)],
    },
  ];
  if (type.name === "Option" || diagnosis.variant === "Some") return take("`None`", suffix(value, ".take()"));
  if (HAS_EMPTY_FORM.test(type.name)) return take("an empty one", wrap(value, "std::mem::take(&mut ", ")"));
  const variants = membersOf(typeDefinition(trees, type.text, value)).filter((each) => each.type === "enum_variant");
  const bare = variants.find((variant) => !field(variant, "body"));
  const standIn = `${type.name}::${nameOf(bare)}`;
  return bare && !isSeen
    ? take(`\`${standIn}\``, wrap(value, "std::mem::replace(&mut ", `, ${standIn})`), "conversion")
    : [];
});

/** Whether the place is assigned again on every path, so that nobody sees it empty. */
function isRefilled(place: SyntaxNode): boolean {
  return descendants(enclosingFunction(place), "assignment_expression").some((assignment) => {
    if (field(assignment, "left")?.text !== place.text || assignment.endIndex < place.endIndex) return false;
    const refill = enclosingStatement(assignment);
    const taking = statementOf(refill?.parent, place);
    return refill && taking && runsWithItsStatement(assignment) && !statementsFrom(taking, refill).some(mayLeave);
  });
}
