import { borrowsAtFault, lifetimeDemand, shortLivedBorrow, TOO_LONG_OR_SHORT } from "../../../diagnosis/suspects";
import { handoversFrom, namesFlowingOut } from "../../../syntax/flows";
import { ownerOf, receiverOf } from "../../../syntax/items";
import { lifetimesOf } from "../../../syntax/lifetime-slots";
import { nameOf } from "../../../syntax/members";
import {
  closest,
  descendants,
  distinctNodes,
  enclosingFunction,
  field,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import { lendsForEver, ownerName, signatureOf, type Signature, type Slot } from "../../../syntax/signatures";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { reachedFrom } from "../../../syntax/writes";
import { fixRule, type Proposal } from "../../fix";
import { annotateTied } from "./search/annotation";
import { EFFECTS, loosenings, proposalsFor, retyings, type Reannotation } from "./search/reannotations";

/** A signature that a borrow passes through keeps it for longer than the function needs. */
export const loosenSignature = fixRule({
  name: "loosen-signature",
  kinds: TOO_LONG_OR_SHORT,
  propose({ diagnosis, node, trees }) {
    const handovers = handoversFrom(trees, borrowsAtFault(trees, diagnosis));
    const inCallees = handovers.flatMap(({ callee, parameter }) => {
      const signature = signatureOf(trees, callee);
      const slots = signature.slots.filter((slot) => same(slot.parameter, parameter));
      return [
        ...slots.flatMap((slot) => [...loosenings(signature, slot), ...otherSources(signature, slot)]),
        ...repeatedInHeader(signature).flatMap((slot) => loosenings(signature, slot)),
      ];
    });
    const callable = enclosingFunction(node);
    const own = callable ? [signatureOf(trees, callable)] : [];
    const inOwn = own.flatMap((signature) =>
      signature.slots
        .filter(({ role, lifetime }) => lifetime === lifetimeDemand(diagnosis)?.lifetime && /input|callback/.test(role))
        .flatMap((slot) => loosenings(signature, slot)),
    );
    const singles = [...inCallees, ...inOwn, ...behindMacro(trees, shortLivedBorrow(trees, diagnosis))];
    return [...releaseAll(trees, singles, callable), ...proposalsFor(trees, singles)];
  },
});

/** The second `'a` of `impl<'a> Pair<'a, 'a>`. */
function repeatedInHeader({ slots }: Signature): Slot[] {
  const ofType = slots.filter(({ key }) => key.startsWith("type"));
  return ofType.filter(({ lifetime }, at) => ofType.findIndex((other) => other.lifetime === lifetime) < at);
}

/** A macro's body has no calls to follow, so each method that the macros of its file name is a suspect. */
function behindMacro(trees: SyntaxTrees, borrow: MaybeNode): Reannotation[] {
  const root = closest(borrow, "token_tree")?.tree.rootNode;
  const named = new Set(descendants(root, "token_tree").flatMap(({ text }) => text.match(/\w+/g) ?? []));
  return descendants(root, "function_item")
    .filter((callable) => named.has(nameOf(callable)) && receiverOf(callable))
    .flatMap((callable) => {
      const signature = signatureOf(trees, callable);
      const receiver = signature.slots.find(({ parameter }) => same(parameter, receiverOf(callable)));
      return [...releasesOf(trees, callable), ...(receiver ? otherSources(signature, receiver) : [])];
    });
}

function releasesOf(trees: SyntaxTrees, callable: SyntaxNode): Reannotation[] {
  const signature = signatureOf(trees, callable);
  const slot = signature.slots.find((each) => lendsForEver(signature, each));
  return slot ? loosenings(signature, slot) : [];
}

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

/** The habit of writing `&'a mut self` spreads from each method to its callers, and then none can be mended alone. */
function releaseAll(trees: SyntaxTrees, found: readonly Reannotation[], own: MaybeNode): Proposal[] {
  const culprits = found.filter(({ effect }) => effect === "releases").map(({ signature }) => signature.callable);
  const reached = culprits.length > 0 ? reachedFrom(trees, culprits).map(enclosingFunction) : [];
  const choices = distinctNodes([...reached, own])
    .map((callable) => releasesOf(trees, callable))
    .filter((ways) => ways.length > 0);
  if (choices.length < 2) return [];
  // The results keep their lifetime, or else they follow the borrow.
  return [0, 1].map((way) => ({
    title: `Let ${choices.length} functions borrow only for their own call${way ? ", and tie their results to that" : ""}`,
    ...EFFECTS.releases,
    confidence: undefined,
    edits: choices
      .flatMap((ways) => ways[way] ?? ways[0] ?? [])
      .flatMap(({ signature, annotation }) => annotateTied(trees, signature, annotation)),
  }));
}
