import { callTaking } from "../../../syntax/calls";
import { macroNameOf } from "../../../syntax/macro-calls";
import { ancestors, childOfType, partsOf, same, tailExpressions } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { mismatchesOf, type Mismatch } from "./mismatch";

type Adapter = (mismatch: Mismatch, context: RuleContext) => Proposal[];

/** A rule that adapts an expression to the type that is needed. */
export function mismatchRule(name: string, adapt: Adapter): FixRule {
  return {
    name,
    codes: ["E0308", "E0277", "E0369"],
    propose: (context) =>
      mismatchesOf(context).flatMap((mismatch) =>
        withPeers(mismatch, context, adapt).map((proposal) =>
          mismatch.isRemote && !proposal.confidence ? { ...proposal, confidence: "unlikely" } : proposal,
        ),
      ),
  };
}

/** The other elements of the list, or the other branches, that are the same sort of expression. */
function peersOf(node: SyntaxNode): SyntaxNode[] {
  const list =
    node.parent?.type === "array_expression"
      ? node.parent
      : macroNameOf(callTaking(node)?.node) === "vec"
        ? node.parent
        : null;
  const branches = ancestors(node)
    .filter(({ type }) => type === "match_expression" || type === "if_expression")
    .map(tailExpressions)
    .findLast((tails) => tails.some((tail) => same(tail, node)));
  const elements = childOfType(list, ";") || list?.text.includes(";") ? [] : partsOf(list);
  return [...elements, ...(branches ?? [])].filter(
    (other) =>
      other.type === node.type &&
      other.startIndex > node.startIndex &&
      !/^(None|(Some|Ok|Err)\(.*|\w+!.*)$/s.test(other.text),
  );
}

/** The compiler reports only the first wrong element or branch, so each fix is also offered for all that look alike. */
function withPeers(mismatch: Mismatch, context: RuleContext, adapt: Adapter): Proposal[] {
  const alone = adapt(mismatch, context);
  const peers = alone.length > 0 ? peersOf(mismatch.node).map((node) => adapt({ ...mismatch, node }, context)) : [];
  if (peers.length === 0 || peers.some((proposals) => proposals.length !== alone.length)) return alone;
  const together = alone.map((proposal, index) => ({
    ...proposal,
    title: `${proposal.title}, and ${peers.length === 1 ? "the one" : `the ${peers.length}`} like it`,
    edits: [...proposal.edits, ...peers.flatMap((proposals) => proposals[index]?.edits ?? [])],
  }));
  return mismatch.node.type.endsWith("_literal") ? together : [...together, ...alone];
}
