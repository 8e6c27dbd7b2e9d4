import type { Edit } from "../../../compiler/problem";
import { rootVariable, variableOf } from "../../../syntax/bindings";
import { calleesOf, callTaking, methodCallOn } from "../../../syntax/calls";
import { suffix, wrap } from "../../../syntax/edit-builders";
import { callsIn, mayLeave, runsWithItsStatement } from "../../../syntax/effects";
import { typeDefinition } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import {
  closest,
  contains,
  descendants,
  enclosingFunction,
  enclosingStatement,
  field,
  isField,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { isPlainBinding, matchedValue } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { mayUseField } from "../../../syntax/writes";
import type { Price, Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { codeBetween } from "../borrows/lookups";
import { mutableAccess } from "../borrows/mutable-access";
import { moveRule, writtenTypeOf } from "./moves";

const HAS_EMPTY_FORM = /^(String|Vec|VecDeque|HashMap|HashSet|BTreeMap|BTreeSet)$/;

/** A value is moved out from behind `&mut`, which works only if something is left in its place. */
export const takeFromPlace = moveRule("take-from-place", (move, { diagnosis, trees }) => {
  const { value } = move;
  if (diagnosis.kind !== "move-out" || /^(shared|static)/.test(diagnosis.keeper)) return [];
  if (!/^(field|index|unary)_expression$/.test(value.type)) return [];
  const type = move.kind === "pattern" ? writtenTypeOf(trees, value) : move.type;
  const isSeen = !isRefilled(trees, value) && nameOf(enclosingFunction(value)) !== "drop";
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

/** Whether the place is assigned again on every path, or its owner is, before anything can see it empty. */
function isRefilled(trees: SyntaxTrees, place: SyntaxNode): boolean {
  const owners = [place.text, ...ownersOf(place)];
  return descendants(enclosingFunction(place), "assignment_expression").some((assignment) => {
    const target = field(assignment, "left")?.text ?? "";
    if (!owners.includes(target) || assignment.endIndex < place.endIndex) return false;
    const block = enclosingStatement(assignment)?.parent;
    const isCertain = contains(block, place) || holdsContent(block, place);
    if (!isCertain || !(contains(assignment, place) || runsWithItsStatement(assignment))) return false;
    const meanwhile = codeBetween(place, assignment).concat(
      contains(assignment, place) ? [] : (field(assignment, "right") ?? []),
    );
    const later = descendants(assignment, "field_expression", "call_expression").filter(
      (node) => node.startIndex >= place.endIndex && !isField(node, "left"),
    );
    const isRead =
      place.type === "field_expression" && [...meanwhile, ...later].some((code) => seesPlace(trees, code, place));
    return !isRead && ![...meanwhile, assignment].some(mayLeave);
  });
}

/** Whether the block runs whenever the `Option` at the place has a value. When it has none, taking it changes nothing. */
function holdsContent(block: MaybeNode, place: SyntaxNode): boolean {
  const owner = block?.parent;
  if (owner?.type === "closure_expression")
    return /^(map|and_then)$/.test(methodCallOn(place)?.name.text ?? "") && same(callTaking(owner)?.receiver, place);
  const test = owner?.type === "match_arm" ? owner : field(owner, "condition");
  const matched = field(owner?.type === "match_arm" ? closest(owner, "match_expression") : test, "value");
  return same(matched, place) && /^Some\((mut )?\w+\)$/.test(field(test, "pattern")?.text ?? "");
}

function seesPlace(trees: SyntaxTrees, code: SyntaxNode, place: SyntaxNode): boolean {
  const callees = callsIn(code).flatMap((call) => calleesOf(trees, call));
  return (
    descendants(code, "field_expression").some(({ text }) => text === place.text) ||
    mayUseField(trees, callees, field(place, "field")?.text ?? "")
  );
}

/** What the place is a part of, where a pattern has borrowed it from there: `*link` for `node.next`, in `Some(node) = link`. */
function ownersOf(place: SyntaxNode): string[] {
  const binding = variableOf(place);
  const source = isPlainBinding(binding) ? null : matchedValue(binding);
  const bare = source?.text.replace(/^&mut |^\*|\.as_(deref_)?mut\(\)$/g, "");
  return [
    ...(bare ? [bare, `*${bare}`] : []),
    ...(place.type === "field_expression" ? [`*${rootVariable(place)?.text}`] : []),
  ];
}
