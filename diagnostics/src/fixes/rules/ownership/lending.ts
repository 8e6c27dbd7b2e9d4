import { bindingNamed } from "../../../syntax/bindings";
import { hasNoticedDrop } from "../../../syntax/destructors";
import { enclosingFunction, field, same } from "../../../syntax/navigation";
import { mutOf } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Mistake, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";

type Lending = { isChanged: boolean } & Pick<Proposal, "cost" | "price" | "doubt">;

/** What it means for a function to borrow a parameter, or `self`, that it has owned. */
export function lendingOf({ diagnoses, trees }: Mistake, parameter: SyntaxNode, type: string): Lending {
  const isWritten = diagnoses
    .ofKind("not-mutable")
    .some(({ at, variable }) => same(bindingNamed(variable, trees.nodeAt(at) ?? parameter), parameter));
  if (!isWritten && !mutOf(parameter)) {
    const doubt = laterDropDoubt(trees, type, parameter);
    return { isChanged: false, cost: "changes the signature", price: "signature", doubt };
  }
  // A function that gives a result may have changed its own copy only to compute that.
  const isScratch = !isWritten && field(enclosingFunction(parameter), "return_type") !== null;
  const doubt = isScratch ? `changes to \`${parameter.text}\` now reach the caller's value` : undefined;
  return { isChanged: true, cost: "the caller's value is changed in place", price: "signature", doubt };
}

export function laterDropDoubt(trees: SyntaxTrees, type: string, value: SyntaxNode): string | undefined {
  return hasNoticedDrop(trees, type, value) ? `${quoted(value.text)} is dropped later than before` : undefined;
}
