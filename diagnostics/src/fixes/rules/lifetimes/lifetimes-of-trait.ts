import type { Edit } from "../../../compiler/problem";
import { ownerOf, signaturesTiedTo } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { enclosingFunction } from "../../../syntax/navigation";
import { ownerName, signatureOf, type Signature } from "../../../syntax/signatures";
import { fixRule } from "../../fix";
import { annotate, traitLifetimes } from "./search/annotation";
import { loosenings, merging, proposalsFor, retyings, type Reannotation } from "./search/reannotations";

/** A method's references have other lifetimes in an `impl` than in the trait. */
export const lifetimesOfTrait = fixRule({
  name: "lifetimes-of-trait",
  kinds: ["lifetimes-unlike-trait"],
  propose({ node, trees }) {
    const method = enclosingFunction(node);
    const declared = method && signaturesTiedTo(trees, method).find((tied) => ownerOf(tied)?.type === "trait_item");
    if (!method) return [];
    if (!declared) return proposalsFor(trees, withImplsLifetime(signatureOf(trees, method)));
    const [ours, theirs] = [signatureOf(trees, method), signatureOf(trees, declared)];
    const effect = { cost: "changes the signature", price: "signature" } as const;
    return [
      { title: `Use the trait's lifetimes in \`${nameOf(method)}\``, ...effect, edits: copied(theirs, ours) },
      {
        title: `Use these lifetimes in the trait's \`${nameOf(method)}\``,
        ...effect,
        edits: copied(ours, theirs),
        confidence: "unlikely",
      },
    ];
  },
});

/** Another crate's trait cannot be read here. What it wants is usually one of the `impl`'s lifetimes, or none. */
function withImplsLifetime(signature: Signature): Reannotation[] {
  const own = signature.slots.filter(({ role }) => role === "input");
  const [result] = signature.slots.filter(({ role }) => role === "result");
  const outer = signature.slots.filter(({ role }) => role === "header").map(({ lifetime }) => lifetime);
  const retied = [...new Set([...outer, own[0]?.lifetime ?? "'static"])].flatMap((lifetime) =>
    retyings(signature, result?.lifetime ?? "", lifetime),
  );
  const tied = outer.flatMap((lifetime) =>
    own.filter((slot) => ownerName(slot) !== "self").flatMap((slot) => merging(signature, slot.lifetime, lifetime)),
  );
  return [...own.flatMap((slot) => loosenings(signature, slot)), ...retied, ...tied];
}

function copied(model: Signature, copy: Signature): Edit[] {
  const [given, taken] = [traitLifetimes(model), traitLifetimes(copy)];
  const pairs = copy.slots.flatMap((slot) => {
    const lifetime = model.slots.find(({ key, role }) => key === slot.key && role !== "header")?.lifetime;
    if (lifetime === undefined) return [];
    // A method's own lifetime gets a number, since its name may mean something else in the other place.
    const own = `'0${model.slots.findIndex((other) => other.lifetime === lifetime)}`;
    return [[slot, lifetime === "'static" || !lifetime ? lifetime : (taken[given.indexOf(lifetime)] ?? own)] as const];
  });
  return annotate(copy, new Map(pairs));
}
