import type { Edit } from "../../../compiler/problem";
import { lifetimeDemand, TOO_LONG_OR_SHORT } from "../../../diagnosis/suspects";
import { insertBefore, removeFromList, replace, replaceRange } from "../../../syntax/edit-builders";
import { ownerOf } from "../../../syntax/items";
import { freshLifetime, lifetimesOf, redeclare, usedOnlyIn } from "../../../syntax/lifetime-slots";
import { genericsOf } from "../../../syntax/members";
import {
  childOfType,
  contains,
  descendants,
  enclosingFunction,
  field,
  partsOf,
  type MaybeNode,
} from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";

/** A bound names a lifetime that the caller chooses, and the function needs it to hold for borrows of its own. */
export const higherRankedBound = fixRule({
  name: "higher-ranked-bound",
  kinds: [...TOO_LONG_OR_SHORT, "not-general-enough"],
  propose({ diagnosis, node }) {
    const [callable, lifetime] = [enclosingFunction(node), lifetimeDemand(diagnosis)?.lifetime];
    const heads = [callable, ownerOf(callable)].filter((item) => item !== null);
    return heads.flatMap((item) =>
      lifetimesOf(item)
        .filter((name) => name === (lifetime ?? name))
        .flatMap((name) => forAll(item, name)),
    );
  },
});

function forAll(item: SyntaxNode, lifetime: string): Proposal[] {
  const usesIn = (node: MaybeNode): SyntaxNode[] =>
    descendants(node, "lifetime").filter(({ text }) => text === lifetime);
  const predicates = partsOf(childOfType(item, "where_clause"));
  const bounds = [...genericsOf(item), ...predicates].flatMap((each) => partsOf(field(each, "bounds")));
  const anonymous = descendants(field(item, "parameters"), "abstract_type", "dynamic_type").flatMap(
    (type) => field(type, "trait") ?? [],
  );
  // `&'a T: Add` needs the binder before the whole predicate, and `T: Parse<'a>` only before the trait.
  const whole = predicates.filter((predicate) => usesIn(field(predicate, "left")).length > 0);
  const traits = [...bounds, ...anonymous].filter(
    (bound) => bound.type !== "lifetime" && usesIn(bound).length > 0 && !whole.some((each) => contains(each, bound)),
  );
  const binders = [...whole, ...traits];
  if (binders.length === 0) return [];
  const outliving = bounds.filter(({ text }) => text === lifetime);
  const isUnused = usedOnlyIn(item, [...binders, ...outliving]).includes(lifetime);
  const name = isUnused ? lifetime : freshLifetime(item);
  const edits = [
    ...binders.map((binder) => insertBefore(binder, `for<${name}> `)),
    ...(isUnused
      ? [...redeclare(item, [], [lifetime]), ...outliving.map(removeBound)]
      : binders.flatMap(usesIn).map((use) => replace(use, name))),
  ];
  const cost = "the bound has to hold for every lifetime";
  return [{ title: `Make the bound hold for any lifetime, with \`for<${name}>\``, cost, price: "signature", edits }];
}

/** Removes one of a type's bounds, and the colon or the predicate with the last. */
export function removeBound(bound: SyntaxNode): Edit {
  const list = bound.parent;
  const [previous, next] = [bound.previousSibling, bound.nextSibling];
  if (previous?.type === "+")
    return replaceRange(bound, previous.previousSibling?.endIndex ?? previous.startIndex, bound.endIndex, "");
  if (next?.type === "+")
    return replaceRange(bound, bound.startIndex, next.nextSibling?.startIndex ?? next.endIndex, "");
  const predicate = list?.parent?.type === "where_predicate" ? list.parent : null;
  const clause = predicate?.parent;
  if (!predicate || !clause) return replace(list ?? bound, "");
  if (partsOf(clause).length > 1) return removeFromList(predicate);
  return replaceRange(
    clause,
    clause.previousSibling?.endIndex ?? clause.startIndex,
    clause.nextSibling?.startIndex ?? clause.endIndex,
    " ",
  );
}
