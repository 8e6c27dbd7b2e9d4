import type { Edit } from "../../../compiler/problem";
import { parametersTaking } from "../../../syntax/calls";
import { addGenericParameter, insertAfter, replace } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { genericsOf, membersOf, nameOf } from "../../../syntax/members";
import { ancestors, childOfType, closest, descendants, field, partsOf } from "../../../syntax/navigation";
import { isNumber } from "../../../syntax/printed-types";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { labelledMismatches } from "./mismatch";

/** Two parameters or fields share one type parameter, and are given values of different types. */
export const secondParameter: FixRule = {
  name: "second-parameter",
  codes: ["E0308"],
  propose: (context) =>
    labelledMismatches(context)
      // A conversion is what these usually lack.
      .filter(({ expected, found }) => !isNumber(expected) || !isNumber(found))
      .flatMap(({ node }) => receivers(node, context.trees).flatMap(separate)),
};

/** The parameters or the field that take this value. */
function receivers(value: SyntaxNode, trees: SyntaxTrees): SyntaxNode[] {
  const holder = value.parent;
  if (!holder?.type.endsWith("field_initializer")) return parametersTaking(trees, value);
  const owner = typeDefinition(trees, nameOf(closest(holder, "struct_expression")), value);
  return membersOf(owner).filter((member) => nameOf(member) === (field(holder, "field") ?? value).text);
}

function separate(receiver: SyntaxNode): Proposal[] {
  const item = closest(receiver, "function_item", "struct_item");
  const namesIn = (holder: SyntaxNode): SyntaxNode[] => descendants(field(holder, "type"), "type_identifier");
  const isSharedWithEarlier = ({ text }: SyntaxNode): boolean =>
    partsOf(receiver.parent).some(
      (other) => other.endIndex <= receiver.startIndex && namesIn(other).some((name) => name.text === text),
    );
  const use = namesIn(receiver).find(isSharedWithEarlier);
  const shared = genericsOf(item).find((parameter) => nameOf(parameter) === use?.text);
  const taken = ancestors(item).flatMap(genericsOf).map(nameOf);
  const fresh = [..."TUVW"].find((name) => !taken.includes(name));
  if (!item || !use || !shared || !fresh) return [];
  const renamed = ({ text }: SyntaxNode): string => text.replace(new RegExp(`\\b${use.text}\\b`, "g"), fresh);
  const predicates = partsOf(childOfType(item, "where_clause"))
    .filter((predicate) => field(predicate, "left")?.text === use.text)
    .map((predicate): Edit => insertAfter(predicate, `, ${renamed(predicate)}`));
  return [
    {
      title: `Give \`${(field(receiver, "pattern") ?? field(receiver, "name"))?.text}\` a type parameter of its own`,
      // Converting the value keeps the promise that both are alike, so that ranks first.
      price: "copy",
      cost: "the two may then differ in type",
      edits: [...addGenericParameter(item, renamed(shared)), replace(use, fresh), ...predicates],
    },
  ];
}
