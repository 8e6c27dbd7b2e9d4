import { bindingOf, rootVariable } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { hasSuffix } from "../../../syntax/edit-builders";
import { mayLeave } from "../../../syntax/effects";
import { descendants, partsOf, type MaybeNode } from "../../../syntax/navigation";
import { commonBlock, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isRepeatable } from "../../../syntax/writes";
import type { Conflict } from "./conflicts";
import { mayRedirect } from "./lookups";

export interface Indexed {
  /** `v[i]`, or `v.get_mut(i)`. */
  node: SyntaxNode;
  index: SyntaxNode;
}

/** The two sides of a conflict are items of one collection. */
export interface IndexedPair {
  slice: SyntaxNode;
  /** In text order. */
  first: Indexed;
  second: Indexed;
  /** The statement above which both can be borrowed. */
  statement: SyntaxNode;
}

export function indexedPair(trees: SyntaxTrees, { borrow, access }: Conflict): IndexedPair | null {
  const sites = [borrow, access].toSorted((a, b) => a.startIndex - b.startIndex);
  const [ours = [], theirs = []] = sites.map(lookupsAt);
  const sliceOf = ({ node }: Indexed): MaybeNode => asCall(node)?.receiver ?? node.firstNamedChild;
  for (const first of ours) {
    const slice = sliceOf(first);
    const second = theirs.find(
      (other) => sliceOf(other)?.text === slice?.text && other.index.text !== first.index.text,
    );
    const statement = second && statementOf(commonBlock(first.node, second.node), first.node);
    if (!slice || !second || !statement) continue;
    const variables = [slice, first.index, second.index].flatMap((part) =>
      descendants(part, "identifier").map(bindingOf),
    );
    const isKnownThen = variables.every((variable) => !variable || variable.startIndex < statement.startIndex);
    const passed = statementsFrom(statement, statementOf(statement.parent, second.node) ?? statement).slice(0, -1);
    const isSteady =
      isRepeatable(trees, second.index) && !mayRedirect(trees, passed, second.node) && !passed.slice(1).some(mayLeave);
    return isKnownThen && isSteady ? { slice, first, second, statement } : null;
  }
  return null;
}

/** The lookups along the place that a site is part of; for a closure, those in its body. */
function lookupsAt(site: SyntaxNode): Indexed[] {
  const closure = site.type === "closure_parameters" ? site.parent : site;
  const nodes = closure?.type === "closure_expression" ? descendants(closure, "index_expression") : [];
  for (let node = rootVariable(site); node?.parent && hasSuffix(node); node = node.parent) nodes.push(node.parent);
  return nodes.flatMap((node) => {
    const call = asCall(node);
    const key = /^get(_mut)?$/.test(call?.name.text ?? "") ? call?.args[0] : null;
    const index = node.type === "index_expression" ? partsOf(node)[1] : key;
    return index ? { node, index } : [];
  });
}
