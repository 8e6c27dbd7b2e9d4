import { callTaking } from "../../../syntax/calls";
import { macroNameOf } from "../../../syntax/macro-calls";
import { ancestors, partsOf, same, tailExpressions } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type FixRule, type Mistake, type Proposal } from "../../fix";
import { MISMATCH_KINDS, mismatchesOf, statedMismatches, type Mismatch } from "./mismatch";

type Mender = (mismatch: Mismatch, mistake: Mistake) => Proposal[];

/** A rule for each place that the compiler says has the wrong type. */
export function mismatchRule(name: string, mend: Mender): FixRule {
  return fixRule({
    name,
    kinds: ["type-mismatch"],
    propose: (mistake) => statedMismatches(mistake).flatMap((mismatch) => mend(mismatch, mistake)),
  });
}

/** A rule that adapts an expression to the type that is needed: at the error, or where the value comes from. */
export function conversionRule(name: string, adapt: Mender): FixRule {
  const proposalsFor: Mender = (mismatch, mistake) =>
    withPeers(mismatch, mistake, adapt).map((each) => (mismatch.isRemote ? { confidence: "unlikely", ...each } : each));
  return fixRule({
    name,
    kinds: MISMATCH_KINDS,
    propose: (mistake) => mismatchesOf(mistake).flatMap((mismatch) => proposalsFor(mismatch, mistake)),
  });
}

/** The compiler reports only the first wrong element or branch, so each fix is also offered for all that look alike. */
function withPeers(mismatch: Mismatch, mistake: Mistake, adapt: Mender): Proposal[] {
  const alone = adapt(mismatch, mistake);
  const peers = alone.length > 0 ? peersOf(mismatch.node).map((node) => adapt({ ...mismatch, node }, mistake)) : [];
  if (peers.length === 0 || peers.some((proposals) => proposals.length !== alone.length)) return alone;
  const together = alone.map((proposal, index) => ({
    ...proposal,
    title: `${proposal.title}, and ${peers.length === 1 ? "the one" : `the ${peers.length}`} like it`,
    doubt: proposal.doubt ?? peers.map((proposals) => proposals[index]?.doubt).find(Boolean),
    edits: [...proposal.edits, ...peers.flatMap((proposals) => proposals[index]?.edits ?? [])],
  }));
  return mismatch.node.type.endsWith("_literal") ? together : [...together, ...alone];
}

/** The later elements of the list, or the later branches, that are the same sort of expression. */
function peersOf(node: SyntaxNode): SyntaxNode[] {
  const isElement = node.parent?.type === "array_expression" || macroNameOf(callTaking(node)?.node) === "vec";
  const elements = isElement && !node.parent?.text.includes(";") ? partsOf(node.parent) : [];
  const branches = ancestors(node)
    .filter(({ type }) => type === "match_expression" || type === "if_expression")
    .map(tailExpressions)
    .findLast((tails) => tails.some((tail) => same(tail, node)));
  return [...elements, ...(branches ?? [])]
    .filter((other) => other.type === node.type && other.startIndex > node.startIndex)
    .filter((other) => !/^(None|(Some|Ok|Err)\(.*|\w+!.*)$/s.test(other.text));
}
