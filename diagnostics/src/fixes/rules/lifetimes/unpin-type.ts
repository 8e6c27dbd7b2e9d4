import type { Edit } from "../../../compiler/problem";
import { lifetimeDemand, TOO_LONG_OR_SHORT, typesInvolved } from "../../../diagnosis/suspects";
import { declaredType, usesOf, variableOf } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { baseTypeName, implsOf, parametersOf, TYPE_ITEMS } from "../../../syntax/items";
import { elidedIn, freshLifetime, isObject, lifetimesOf, type TypeSlot } from "../../../syntax/lifetime-slots";
import { membersOf, nameOf } from "../../../syntax/members";
import { ancestors, childOfType, closest, contains, distinctNodes, field, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { namesAlong } from "../../../syntax/writes";
import { fixRule, type Proposal } from "../../fix";
import { headOwning, mentionsOf, nameOnItem, pinnedIn } from "./search/type-mentions";
import { outliving } from "./unpin-function";

/** A type holds only `'static` references or trait objects, and is given something that borrows. */
export const unpinType = fixRule({
  name: "unpin-type",
  kinds: TOO_LONG_OR_SHORT,
  propose({ diagnosis, trees }) {
    if (lifetimeDemand(diagnosis)?.lifetime !== "'static") return [];
    return typesInvolved(trees, diagnosis).flatMap((item): Proposal | [] => {
      const slots = pinnedIn(trees, field(item, "body") ?? field(item, "type"));
      if (slots.length === 0) return [];
      const title = `Let \`${nameOf(item)}\` hold borrowed values`;
      const cost = `a \`${nameOf(item)}\` cannot outlive what it borrows`;
      // A type parameter needs only a bound, and that is the smaller change for as long as every caller meets it.
      const price = diagnosis.kind === "type-too-short" ? "copy" : "signature";
      return { title, cost, price, confidence: "unlikely", edits: withLifetime(trees, item, slots) };
    });
  },
});

/** Gives a type's slots its lifetime, and names that on its `impl`s, on all that is stored in it, and on the types that hold it. */
export function withLifetime(
  trees: SyntaxTrees,
  item: SyntaxNode,
  slots: readonly TypeSlot[],
  done: SyntaxNode[] = [],
): Edit[] {
  if (done.some((other) => same(other, item))) return [];
  done.push(item);
  const mentions = lifetimesOf(item).length > 0 ? [] : mentionsOf(trees, item);
  const fields = slots.map(({ node }) => nameOf(closest(node, "field_declaration")));
  const isPinned = slots.some(({ node, written }) => written ?? isObject(node));
  const storedBy = (callable: SyntaxNode): TypeSlot[] => {
    const parameters = parametersOf(callable).filter((parameter) => isStored(parameter, nameOf(item), fields));
    const bounds =
      parameters.length > 0 ? [field(callable, "type_parameters"), childOfType(callable, "where_clause")] : [];
    const types = parameters.map((parameter) => field(parameter, "type"));
    return [
      ...types.flatMap((type) => elidedIn(trees, type)),
      ...(isPinned ? [...types, ...bounds].flatMap((part) => pinnedIn(trees, part)) : []),
    ];
  };
  const bounded = (owner: SyntaxNode, callables: readonly SyntaxNode[], own: TypeSlot[]): Edit[] => {
    const storing = callables.filter((callable) =>
      parametersOf(callable).some((parameter) => isStored(parameter, nameOf(item), fields)),
    );
    const lifetime = lifetimesOf(owner)[0] ?? freshLifetime(owner);
    return [
      ...nameOnItem(owner, [...own, ...callables.flatMap(storedBy)]),
      ...(isPinned ? storing.flatMap((callable) => outliving(callable, lifetime)) : []),
    ];
  };
  const blocks = item.type === "type_item" ? [] : implsOf(trees, nameOf(item), item);
  const inBlock = (block: SyntaxNode): TypeSlot[] =>
    mentions
      .filter((name) => contains(block, name) && headOwning(name) && !closest(name, "parameter"))
      .map((node) => ({ node }));
  const others = distinctNodes(
    mentions.filter((name) => !blocks.some((block) => contains(block, name))).map(headOwning),
  );
  const inHead = (owner: SyntaxNode): TypeSlot[] =>
    mentions.filter((name) => same(headOwning(name), owner)).map((node) => ({ node }));
  return [
    ...nameOnItem(item, [...slots, ...inHead(item)]),
    ...others
      .filter((owner) => TYPE_ITEMS.includes(owner.type))
      .flatMap((owner) => withLifetime(trees, owner, inHead(owner), done)),
    ...blocks.flatMap((block) => bounded(block, membersOf(block), inBlock(block))),
    ...others
      .filter((owner) => owner.type === "function_item" && storedBy(owner).length > 0)
      .flatMap((owner) => bounded(owner, [owner], inHead(owner))),
  ];
}

/** Whether a parameter goes into one of the fields, or into a value of the type. */
function isStored(parameter: SyntaxNode, type: string, fields: readonly string[]): boolean {
  return usesOf(field(parameter, "pattern")).some((use) =>
    ancestors(use).some((node) => {
      const target =
        field(node, "left") ??
        (node.type.endsWith("field_initializer") ? node.firstNamedChild : asCall(node)?.receiver);
      const isConstructor = new RegExp(`^(${type}|Self)(::\\p{Lu}\\w*)?$`, "u").test(
        field(node, "function")?.text ?? "",
      );
      const isOfType = baseTypeName(declaredType(variableOf(target))?.text ?? "") === type && !contains(target, use);
      const isStoring =
        !asCall(node) || /^(push|insert|extend|entry|replace|set|or_)/.test(asCall(node)?.name.text ?? "");
      return isConstructor || (isStoring && (isOfType || namesAlong(target).some((name) => fields.includes(name))));
    }),
  );
}
