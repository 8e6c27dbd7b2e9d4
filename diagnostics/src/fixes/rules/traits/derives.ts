import type { Edit } from "../../../compiler/problem";
import { addDerives } from "../../../syntax/edit-builders";
import { baseTypeName, derivesOf, implsOf, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, nameOf } from "../../../syntax/members";
import { distinctNodes, field, same } from "../../../syntax/navigation";
import type { SyntaxTrees } from "../../../syntax/syntax-trees";
import { type SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";
import { BOUND_KINDS, lackedBounds } from "./lacked-bounds";

/** Each derivable trait, after those that it needs. */
const DERIVABLE = new Map(
  [
    "Debug",
    "Default",
    "Clone",
    "Clone Copy",
    "Hash",
    "PartialEq",
    "PartialEq Eq",
    "PartialEq PartialOrd",
    "PartialEq Eq PartialOrd Ord",
  ]
    .map((list) => list.split(" "))
    .map((traits) => [traits.at(-1), traits]),
);

/** One of the user's types lacks a trait that can be derived. */
export const derives = fixRule({
  name: "derives",
  kinds: BOUND_KINDS,
  propose(mistake) {
    const { node, trees } = mistake;
    const lacked = lackedBounds(mistake).filter(({ trait }) => DERIVABLE.has(trait.name));
    const traits = [...new Set(lacked.flatMap(({ trait }) => DERIVABLE.get(trait.name) ?? []))];
    const items = distinctNodes(lacked.flatMap(({ type }) => usersTypesIn(type.text, trees, node)));
    if (!items[0]) return [];
    const missing = lacking(items[0], traits, trees);
    const title = `Derive \`${(missing.length > 0 ? missing : traits).join("`, `")}\` for \`${nameOf(items[0])}\``;
    const edits = deriveThroughout(items, traits, trees);
    return [{ title, price: "signature", cost: "the type gains a trait, field by field", confidence: "likely", edits }];
  },
});

function usersTypesIn(type: string, trees: SyntaxTrees, near: SyntaxNode): SyntaxNode[] {
  return (type.match(/\b(?!Self\b)\p{Lu}\w*/gu) ?? []).flatMap((name) => typeDefinition(trees, name, near) ?? []);
}

function lacking(item: SyntaxNode, traits: readonly string[], trees: SyntaxTrees): string[] {
  const written = implsOf(trees, nameOf(item), item).map((block) => baseTypeName(field(block, "trait")?.text ?? ""));
  return traits.filter((trait) => ![...derivesOf(item), ...written].includes(trait));
}

/** A derive needs the trait in every field, so the user's types among the fields get it too. */
export function deriveThroughout(items: readonly SyntaxNode[], traits: readonly string[], trees: SyntaxTrees): Edit[] {
  const reached = [...items];
  for (const item of reached) {
    // An empty collection and `None` are defaults whatever they would hold.
    const inner = fieldTypesOf(item)
      .filter(({ text }) => traits.join() !== "Default" || !/^(Option|Vec|VecDeque|\w+(Map|Set))</.test(text))
      .flatMap(({ text }) => usersTypesIn(text, trees, item));
    reached.push(...distinctNodes(inner).filter((other) => !reached.some((known) => same(known, other))));
  }
  return reached.flatMap((item) => addDerives(item, lacking(item, traits, trees)));
}
