import type { Edit } from "../../../compiler/problem";
import { addGenericParameter } from "../../../syntax/edit-builders";
import { ownerOf, signaturesTiedTo } from "../../../syntax/items";
import { nameOf, removeWord } from "../../../syntax/members";
import { childOfType, descendants, enclosingFunction, field, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { lifetimesInScope, writeLifetime } from "./lifetime-slots";

/** A method's references have other lifetimes in an `impl` than in the trait. */
export const lifetimesOfTrait: FixRule = {
  name: "lifetimes-of-trait",
  codes: ["E0308", null],
  propose({ problem, trees }) {
    if (!/^method not compatible with trait|signature doesn't match `trait` item/.test(problem.message)) return [];
    const method = enclosingFunction(nodeAt(trees, problem.span));
    const declared = method && signaturesTiedTo(trees, method).find((tied) => ownerOf(tied)?.type === "trait_item");
    if (!method || !declared) return [];
    const proposal = (title: string, edits: Edit[]): Proposal => ({
      title,
      cost: "changes the signature",
      price: "signature",
      edits,
    });
    return [
      proposal(`Use the trait's lifetimes in \`${nameOf(method)}\``, copyLifetimes(declared, method)),
      {
        ...proposal(`Use these lifetimes in the trait's \`${nameOf(method)}\``, copyLifetimes(method, declared)),
        confidence: "unlikely",
      },
    ];
  },
};

function referencesOf(callable: SyntaxNode): SyntaxNode[] {
  return ["parameters", "return_type"].flatMap((part) =>
    descendants(field(callable, part), "reference_type", "self_parameter"),
  );
}

function copyLifetimes(from: SyntaxNode, to: SyntaxNode): Edit[] {
  const models = referencesOf(from).map((reference) => childOfType(reference, "lifetime")?.text);
  const known = ["'static", "'_", ...lifetimesInScope(to)];
  const missing = new Set(models.flatMap((model) => (model && !known.includes(model) ? [model] : [])));
  const edits = referencesOf(to).flatMap((reference, index) => {
    const [model, present] = [models[index], childOfType(reference, "lifetime")];
    if (model === present?.text) return [];
    if (model) return [writeLifetime(reference, model)];
    return present ? [removeWord(present)] : [];
  });
  return [...(missing.size > 0 ? addGenericParameter(to, [...missing].join(", ")) : []), ...edits];
}
