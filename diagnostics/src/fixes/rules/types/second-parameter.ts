import { parametersTaking } from "../../../syntax/calls";
import { addGenericParameter, insertAfter, replace } from "../../../syntax/edit-builders";
import { fieldTaking, freshTypeParameter, genericsOf, nameOf, predicatesOn } from "../../../syntax/members";
import { closest, descendants, distinctNodes, field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { isNumber } from "../../../syntax/type-queries";
import type { Proposal } from "../../fix";
import { mismatchRule } from "./mismatch-rule";

/** Two parameters or fields share one type parameter, and are given values of different types. */
export const secondParameter = mismatchRule("second-parameter", ({ node, expected, found }, { trees }) => {
  // A conversion is what two numbers usually lack.
  if (isNumber(expected) && isNumber(found)) return [];
  return distinctNodes([fieldTaking(trees, node), ...parametersTaking(trees, node)]).flatMap(separate);
});

function separate(receiver: SyntaxNode): Proposal[] {
  const item = closest(receiver, "function_item", "struct_item");
  const namesIn = (holder: SyntaxNode): SyntaxNode[] => descendants(field(holder, "type"), "type_identifier");
  const earlier = partsOf(receiver.parent)
    .filter((other) => other.endIndex <= receiver.startIndex)
    .flatMap(namesIn);
  const use = namesIn(receiver).find(({ text }) => earlier.some((name) => name.text === text));
  const shared = genericsOf(item).find((parameter) => nameOf(parameter) === use?.text);
  if (!item || !use || !shared) return [];
  const fresh = freshTypeParameter(item);
  const renamed = ({ text }: SyntaxNode): string => text.replace(new RegExp(`\\b${use.text}\\b`, "g"), fresh);
  const predicates = predicatesOn(item, use.text).map((predicate) => insertAfter(predicate, `, ${renamed(predicate)}`));
  const title = `Give \`${(field(receiver, "pattern") ?? field(receiver, "name"))?.text}\` a type parameter of its own`;
  const edits = [...addGenericParameter(item, renamed(shared)), replace(use, fresh), ...predicates];
  // Converting the value keeps the promise that both are alike, so that ranks first.
  return [{ title, price: "copy", cost: "the two may then differ in type", edits }];
}
