import type { Edit } from "../../../../compiler/problem";
import { ownerOf, signaturesTiedTo } from "../../../../syntax/items";
import {
  freshLifetime,
  isObject,
  lifetimesInScope,
  lifetimesOf,
  redeclare,
  usedOnlyIn,
  writeLifetimes,
} from "../../../../syntax/lifetime-slots";
import { childOfType, closest, contains, distinctNodes, same } from "../../../../syntax/navigation";
import { elidedLifetime, isNamed, signatureOf, type Signature, type Slot } from "../../../../syntax/signatures";
import type { SyntaxNode, SyntaxTrees } from "../../../../syntax/syntax-trees";
import { headOwning, mentionsOf, nameOnItem } from "./type-mentions";

/** New lifetimes for some slots. A number such as `'0` stands for one that has no name yet. */
export type Annotation = ReadonlyMap<Slot, string>;

export const FRESH = "'0";

export function assigning(slots: readonly Slot[], lifetime: string): Annotation {
  return new Map(slots.map((slot) => [slot, lifetime]));
}

/** The edits for a signature, and for those that must stay like it: its trait's, and the other implementations'. */
export function annotateTied(trees: SyntaxTrees, signature: Signature, annotation: Annotation): Edit[] {
  const tied = signaturesTiedTo(trees, signature.callable);
  if (!tied.some((other) => ownerOf(other)?.type === "trait_item")) return annotate(signature, annotation);
  const outer = signature.slots.filter(({ key }) => key.startsWith("type")).map(({ lifetime }) => lifetime);
  const foreign = [...annotation.values()].find(
    (lifetime) => outer.includes(lifetime) && !traitLifetimes(signature).includes(lifetime),
  );
  if (foreign)
    return throughTrait(
      trees,
      tied,
      [...annotation].flatMap(([{ key }, lifetime]) => (lifetime === foreign ? key : [])),
    );
  return tied.flatMap((callable) => {
    const other = signatureOf(trees, callable);
    return annotate(other, translated(annotation, signature, other));
  });
}

/** A lifetime of the implementing type can reach the trait's signature only as a parameter of the trait. */
function throughTrait(trees: SyntaxTrees, tied: readonly SyntaxNode[], keys: readonly string[]): Edit[] {
  const trait = tied.map(ownerOf).find((owner) => owner?.type === "trait_item");
  if (!trait || lifetimesOf(trait).length > 0) return [];
  const mentions = mentionsOf(trees, trait).filter(
    (name) => headOwning(name) && !(name.parent?.type === "dynamic_type" && closest(name, "parameter")),
  );
  return distinctNodes([trait, ...mentions.map(headOwning)]).flatMap((owner) => {
    const slots = tied
      .filter((method) => contains(owner, method))
      .flatMap((method) => signatureOf(trees, method).slots);
    const own = slots.filter(({ key, written }) => keys.includes(key) || (key === "type 0" && !written));
    return nameOnItem(owner, [
      ...mentions.filter((name) => same(headOwning(name), owner)).map((node) => ({ node })),
      ...own,
    ]);
  });
}

/** The same annotation, in the terms of another signature of the same method. */
function translated(annotation: Annotation, from: Signature, to: Signature): Annotation {
  const twinOf = (slot: Slot | undefined): Slot | undefined => to.slots.find(({ key }) => key === slot?.key);
  const [ours, theirs] = [traitLifetimes(from), traitLifetimes(to)];
  const inTermsOfTwin = (lifetime: string): string => {
    if (lifetime === "'static" || same(from.callable, to.callable)) return lifetime;
    const holder = from.slots.find((slot) => slot.lifetime === lifetime && slot.role !== "header");
    return theirs[ours.indexOf(lifetime)] ?? twinOf(holder)?.lifetime ?? lifetime;
  };
  const twins = [...annotation].map(([slot, lifetime]) => [twinOf(slot), inTermsOfTwin(lifetime)] as const);
  return new Map(twins.filter((pair): pair is [Slot, string] => pair[0] !== undefined));
}

/** The lifetime parameters of the method's trait, by the names that they have here. */
export function traitLifetimes({ callable, slots }: Signature): string[] {
  if (ownerOf(callable)?.type === "trait_item") return lifetimesOf(ownerOf(callable));
  return slots.filter(({ key }) => key.startsWith("trait")).map(({ lifetime }) => lifetime);
}

/** Writes an annotation with as few lifetimes as elision allows. Lifetimes that it does not touch stay as written. */
export function annotate(signature: Signature, annotation: Annotation): Edit[] {
  const { callable, slots } = signature;
  const owner = ownerOf(callable) ?? callable;
  const lifetimeOf = (slot: Slot): string => annotation.get(slot) ?? slot.lifetime;
  const touched = new Set([...annotation].flatMap(([slot, lifetime]) => [slot.lifetime, lifetime]));
  const elided = elidedLifetime(signature, lifetimeOf);
  const slotNodes = slots
    .map(({ node }) => (node.type === "lifetime" ? node : childOfType(node, "lifetime")))
    .filter((node) => node !== null);
  const mayGo = usedOnlyIn(callable, slotNodes).filter((name) => touched.has(name));

  const names = new Map<string, string>();
  const added = { header: [] as string[], own: [] as string[] };
  for (const lifetime of new Set(slots.map(lifetimeOf).filter(Boolean))) {
    const holders = slots.filter((slot) => lifetimeOf(slot) === lifetime);
    const [source, another] = holders.filter(({ role }) => role !== "result");
    const isElidable =
      source && !another && source.role !== "callback" && (holders.length === 1 || lifetime === elided);
    const staysUnnamed = !isNamed(lifetime) && !touched.has(lifetime) && holders.every(({ role }) => role !== "result");
    if (staysUnnamed || (isElidable && (!isNamed(lifetime) || mayGo.includes(lifetime)))) continue;
    const isKnown = lifetime === "'static" || lifetimesInScope(callable).includes(lifetime);
    const isInHeader = source?.role === "header";
    const name = isNamed(lifetime) ? lifetime : freshLifetime(isInHeader ? owner : callable, [...names.values()]);
    names.set(lifetime, name);
    if (!isKnown) added[isInHeader ? "header" : "own"].push(name);
  }

  const nameOf = (slot: Slot): string | undefined => {
    const staysElided = slot.role === "result" && !slot.written && !isObject(slot.node) && lifetimeOf(slot) === elided;
    return staysElided && lifetimeOf(slot) === slot.lifetime ? undefined : names.get(lifetimeOf(slot));
  };
  const changed = slots.filter((slot) =>
    isObject(slot.node) ? lifetimeOf(slot) !== "'static" : nameOf(slot) !== slot.written,
  );
  const rewritten = slots.filter(({ node }) => changed.some((slot) => same(slot.node, node)));
  const freed = changed.flatMap(({ node }) =>
    node.type === "lifetime" ? node : (childOfType(node, "lifetime") ?? []),
  );
  const isUnused = (name: string): boolean => touched.has(name) && !names.has(name);
  return [
    ...(same(owner, callable)
      ? []
      : redeclare(owner, added.header, owner.type === "impl_item" ? usedOnlyIn(owner, freed).filter(isUnused) : [])),
    ...redeclare(callable, added.own, mayGo.filter(isUnused)),
    ...writeLifetimes(rewritten, (slot) => nameOf(slot as Slot)),
  ];
}
