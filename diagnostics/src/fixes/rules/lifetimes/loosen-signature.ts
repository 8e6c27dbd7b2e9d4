import type { Diagnosis } from "../../../diagnosis/diagnosis";
import { callsIn } from "../../../syntax/effects";
import { handoversFrom, namesFlowingOut } from "../../../syntax/flows";
import { ownerOf } from "../../../syntax/items";
import { lifetimesOf } from "../../../syntax/lifetime-slots";
import { enclosingFunction, field, same, type MaybeNode } from "../../../syntax/navigation";
import { ownerName, signatureOf, type Signature, type Slot } from "../../../syntax/signatures";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";
import { shortLivedBorrow } from "./owned-values";
import { loosenings, proposalsFor, retyings, type Reannotation } from "./search/reannotations";

/** A signature that a borrow passes through keeps it for longer than the function needs. */
export const loosenSignature = fixRule({
  name: "loosen-signature",
  kinds: [
    "borrow-conflict",
    "dropped-while-borrowed",
    "returns-local",
    "closure-outlives",
    "lifetime-too-short",
    "parameter-too-short",
  ],
  propose({ diagnosis, node, trees }) {
    const handovers = handoversFrom(trees, borrowsAtFault(trees, diagnosis));
    const inCallees = handovers.flatMap(({ callee, parameter }) => {
      const signature = signatureOf(trees, callee);
      const slots = signature.slots.filter((slot) => same(slot.parameter, parameter));
      return slots.flatMap((slot) => [...loosenings(signature, slot), ...otherSources(signature, slot)]);
    });
    const callable = enclosingFunction(node);
    const own = callable && signatureOf(trees, callable);
    const demanded = demandedLifetime(diagnosis);
    const demanding =
      own?.slots.filter(({ role, lifetime }) => lifetime === demanded && /input|callback/.test(role)) ?? [];
    return proposalsFor(trees, [...inCallees, ...demanding.flatMap((slot) => (own ? loosenings(own, slot) : []))]);
  },
});

/** A result that is tied to one slot may really borrow from the data behind it, or from another parameter. */
function otherSources(signature: Signature, tied: Slot): Reannotation[] {
  const flowing = namesFlowingOut(signature.callable);
  const isBodiless = !field(signature.callable, "body");
  const sources = signature.slots.filter(
    (slot) => /header|input/.test(slot.role) && (isBodiless || flowing.has(ownerName(slot))),
  );
  const lifetimes = flowing.size === 0 && !isBodiless ? ["'static"] : sources.map(({ lifetime }) => lifetime);
  return [...new Set([...lifetimes, ...lifetimesOf(ownerOf(signature.callable))])].flatMap((other) =>
    retyings(signature, tied.lifetime, other),
  );
}

function demandedLifetime(diagnosis: Diagnosis): string | undefined {
  if (diagnosis.kind === "lifetime-too-short") return diagnosis.demand?.long.name;
  if (diagnosis.kind === "parameter-too-short") return diagnosis.lifetime;
  return "laterUse" in diagnosis && diagnosis.laterUse?.how === "demanded" ? diagnosis.laterUse.lifetime : undefined;
}

function borrowsAtFault(trees: SyntaxTrees, diagnosis: Diagnosis): MaybeNode[] {
  const use = "laterUse" in diagnosis && diagnosis.laterUse?.how === "demanded" ? diagnosis.laterUse.place : undefined;
  const demand = diagnosis.kind === "lifetime-too-short" ? diagnosis.demand?.place : use;
  const calls = callsIn(trees.nodeAt(demand ?? (diagnosis.kind === "parameter-too-short" ? diagnosis.at : null)));
  return [shortLivedBorrow(trees, diagnosis), ...calls.map(({ node }) => node)];
}
