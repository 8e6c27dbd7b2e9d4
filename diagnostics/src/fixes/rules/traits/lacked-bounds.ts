import type { Bound } from "../../../diagnosis/traits/bounds";
import { traitsDeclaring } from "../../../syntax/items";
import { genericsOf, nameOf, typeParameterNamed } from "../../../syntax/members";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType } from "../../../syntax/type";
import type { Mistake } from "../../fix";

export const BOUND_KINDS = ["unmet-bound", "wrong-operands", "unknown-name"] as const;

const METHOD_TRAITS = new Map([
  ["clone", "Clone"],
  ["to_owned", "Clone"],
  ["default", "Default"],
  ["eq", "PartialEq"],
  ["partial_cmp", "PartialOrd"],
  ["cmp", "Ord"],
  ["hash", "Hash"],
  ["to_string", "std::fmt::Display"],
]);

/** The bounds that the compiler says are unmet, or those that would give a type the method that it lacks. */
export function lackedBounds({ diagnosis, node, trees }: Mistake): Bound[] {
  if ("alternatives" in diagnosis) return diagnosis.alternatives.flat();
  if (diagnosis.kind !== "unknown-name" || !/method|associated-item/.test(diagnosis.namespace)) return [];
  const { name, owner, provider } = diagnosis;
  const declaring = traitsDeclaring(trees, name, node);
  const known = METHOD_TRAITS.get(name) ?? (provider?.is === "not-implemented" ? provider.trait.text : []);
  const traits = [known, declaring.map((trait) => withArguments(trait, node))].flat();
  return owner ? traits.map((trait) => ({ type: owner, trait: parseType(trait) })) : [];
}

/** A generic trait, given the parameters that have the same names where it is needed. */
function withArguments(trait: SyntaxNode, near: SyntaxNode): string {
  const names = genericsOf(trait).map(nameOf);
  const areAtHand = names.length > 0 && names.every((name) => typeParameterNamed(name, near));
  return areAtHand ? `${nameOf(trait)}<${names.join(", ")}>` : nameOf(trait);
}
