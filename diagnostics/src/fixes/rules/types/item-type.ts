import { enclosingCall } from "../../../syntax/calls";
import { insertAfter, insertLineBefore, startsItsLine, suffix } from "../../../syntax/edit-builders";
import { nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import { isNumber, isReference, isScalar, referent } from "../../../syntax/type-queries";
import { ALLOCATES, COPIES, FREE, type Cost } from "../../costs";
import { fixRule, type Proposal } from "../../fix";
import { castCost } from "./numbers";

/** Items are collected, summed, joined or yielded, and must first be given another type. */
export const itemType = fixRule({
  name: "item-type",
  kinds: ["unmet-bound", "wrong-associated-type"],
  propose({ diagnosis, node, trees }) {
    if (diagnosis.kind === "wrong-associated-type") {
      const { name, expected, found, valueAt } = diagnosis;
      return name === "Item" ? owned("Yield", nodeAt(trees, valueAt) ?? node, expected, found) : [];
    }
    const { type, trait } = diagnosis;
    const [items, item] = [enclosingCall(node)?.receiver, trait.parts[0]];
    if (!items || !item) return [];
    if (trait.name === "FromIterator") return owned("Collect", items, type, item);
    if (/^(Sum|Product)$/.test(trait.name)) return cast(items, type, item);
    const edits = suffix(items, ".iter().map(ToString::to_string).collect::<Vec<_>>()");
    return trait.name === "Join" ? [{ title: "Turn the items into text first", ...ALLOCATES, edits }] : [];
  },
});

function owned(verb: string, items: SyntaxNode, needed: Type, item: Type): Proposal[] {
  if (!isReference(item)) return [];
  const [call, cost] = copyOf(referent(item), needed);
  const dot = items.nextSibling?.type === "." ? items.nextSibling : null;
  const edit = dot && startsItsLine(dot) ? insertLineBefore(dot, call) : insertAfter(items, call);
  return [{ title: `${verb} values with \`${call}\``, ...cost, edits: [edit] }];
}

function copyOf(value: Type, needed: Type): [call: string, cost: Cost] {
  const becomesString = value.name === "str" || (value.text === "&str" && needed.text.includes("String"));
  if (becomesString) return [".map(|text| text.to_string())", ALLOCATES];
  return isScalar(value) || isReference(value) ? [".copied()", FREE] : [".cloned()", COPIES];
}

function cast(items: SyntaxNode, total: Type, item: Type): Proposal[] {
  if (!isNumber(total) || !isNumber(referent(item))) return [];
  const { price, cost } = castCost(referent(item), total);
  const edits = suffix(items, `.map(|${isReference(item) ? "&" : ""}n| n as ${total.name})`);
  return [{ title: `Cast each item to \`${total.name}\``, price, cost, edits }];
}
