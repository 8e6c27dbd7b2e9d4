import type { Span } from "../compiler/problem";
import { callsIn } from "../syntax/effects";
import { handoversFrom, valuesBehind } from "../syntax/flows";
import { itemsNamed, ownerOf, TYPE_ITEMS } from "../syntax/items";
import { NEVER_BORROW } from "../syntax/lifetime-slots";
import {
  descendants,
  distinctNodes,
  enclosingFunction,
  enclosingStatement,
  field,
  same,
  type MaybeNode,
} from "../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../syntax/syntax-trees";
import type { Diagnosis } from "./diagnosis";

/** The borrow, or the temporary, that lasts too long or not long enough. */
export function shortLivedBorrow(trees: SyntaxTrees, diagnosis: Diagnosis): SyntaxNode | null {
  if (diagnosis.kind === "closure-outlives") return trees.nodeAt(diagnosis.usedAt);
  return trees.nodeAt(("borrow" in diagnosis && diagnosis.borrow?.place) || diagnosis.at);
}

/** The expressions from which the borrow that an error is about spreads. */
export function borrowsAtFault(trees: SyntaxTrees, diagnosis: Diagnosis): SyntaxNode[] {
  const isDemand = /^(parameter|type)-too-short$|^not-general/.test(diagnosis.kind);
  const demand = trees.nodeAt(isDemand ? diagnosis.at : lifetimeDemand(diagnosis)?.place);
  const calls = valuesBehind(demand).flatMap((value) => callsIn(value).map(({ node }) => node));
  return distinctNodes([shortLivedBorrow(trees, diagnosis), ...calls]);
}

/** The code that asks for a lifetime, and the lifetime that it asks for. */
export function lifetimeDemand(diagnosis: Diagnosis): { place: Span; lifetime: string } | undefined {
  if (diagnosis.kind === "lifetime-too-short")
    return diagnosis.demand && { place: diagnosis.demand.place, lifetime: diagnosis.demand.long.name };
  if (diagnosis.kind === "parameter-too-short") return { place: diagnosis.at, lifetime: diagnosis.lifetime };
  if (diagnosis.kind === "closure-outlives")
    return { place: diagnosis.exit?.place ?? diagnosis.at, lifetime: "'static" };
  if (diagnosis.kind === "type-too-short") return { place: diagnosis.at, lifetime: diagnosis.lifetime ?? "" };
  return "laterUse" in diagnosis && diagnosis.laterUse?.how === "demanded" ? diagnosis.laterUse : undefined;
}

/** The kinds that a signature elsewhere can cause. */
export const TOO_LONG_OR_SHORT = [
  "borrow-conflict",
  "dropped-while-borrowed",
  "returns-local",
  "closure-outlives",
  "lifetime-too-short",
  "parameter-too-short",
  "type-too-short",
] as const;

const MOST_TYPES = 8;

/** The user's types and aliases that the error's function, and the functions that the borrow reaches, have to do with. */
export function typesInvolved(trees: SyntaxTrees, diagnosis: Diagnosis): SyntaxNode[] {
  const starts = borrowsAtFault(trees, diagnosis);
  const callees = handoversFrom(trees, starts).map(({ callee }) => callee);
  const headsOf = (callable: MaybeNode): MaybeNode[] => [
    field(ownerOf(callable), "type"),
    field(callable, "parameters"),
    field(callable, "return_type"),
  ];
  const own = enclosingFunction(starts[0]);
  const items: SyntaxNode[] = [];
  const add = (code: MaybeNode): void => {
    const names = new Set(
      descendants(code, "type_identifier", "identifier")
        .map(({ text }) => text)
        .filter((text) => /^\p{Lu}\w*\p{Ll}|^\p{Lu}$/u.test(text) && !NEVER_BORROW.test(text)),
    );
    for (const name of names) {
      const [item] = items.length < MOST_TYPES ? itemsNamed(trees, name, [...TYPE_ITEMS, "type_item"], code) : [];
      if (item && !ownerOf(item) && !items.some((known) => same(known, item))) items.push(item);
    }
  };
  [enclosingStatement(starts[0]), ...[...callees, own].flatMap(headsOf), own].forEach(add);
  for (const item of items) add(field(item, "body") ?? field(item, "type"));
  return items;
}
