import type { Edit } from "../../../compiler/problem";
import { addDerives } from "../../../syntax/edit-builders";
import { baseTypeName, derivesOf, implsOf, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, nameOf } from "../../../syntax/members";
import { distinctNodes, field, nodeAt, same, type MaybeNode } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { unmetBounds } from "./unmet-bounds";

/** Each derivable trait, after those that it needs. */
const DERIVABLE: ReadonlyMap<string, readonly string[]> = new Map([
  ["Debug", ["Debug"]],
  ["Default", ["Default"]],
  ["Clone", ["Clone"]],
  ["Copy", ["Clone", "Copy"]],
  ["Hash", ["Hash"]],
  ["PartialEq", ["PartialEq"]],
  ["Eq", ["PartialEq", "Eq"]],
  ["PartialOrd", ["PartialEq", "PartialOrd"]],
  ["Ord", ["PartialEq", "Eq", "PartialOrd", "Ord"]],
]);

/** One of the user's types lacks a trait that can be derived. */
export const derives: FixRule = {
  name: "derives",
  codes: ["E0277", "E0369", "E0599"],
  propose(context) {
    const { problem, trees } = context;
    const near = nodeAt(trees, problem.span);
    const bounds = unmetBounds(context).filter(({ trait }) => DERIVABLE.has(baseTypeName(trait)));
    const traits = [...new Set(bounds.flatMap(({ trait }) => DERIVABLE.get(baseTypeName(trait)) ?? []))];
    const items = distinctNodes(bounds.flatMap(({ type }) => usersTypesIn(type, trees, near)));
    const [first] = items;
    if (!first) return [];
    const missing = traits.filter((trait) => lacks(first, trait, trees));
    return [
      {
        title: `Derive \`${(missing.length > 0 ? missing : traits).join("`, `")}\` for \`${nameOf(first)}\``,
        price: "signature",
        cost: "the type gains a trait",
        confidence: "likely",
        edits: deriveThroughout(items, traits, trees),
      },
    ];
  },
};

function usersTypesIn(type: string, trees: SyntaxTrees, near: MaybeNode): SyntaxNode[] {
  return (type.match(/\b\p{Lu}\w*/gu) ?? []).flatMap((name) =>
    name === "Self" ? [] : (typeDefinition(trees, name, near) ?? []),
  );
}

function lacks(item: SyntaxNode, trait: string, trees: SyntaxTrees): boolean {
  const written = implsOf(trees, nameOf(item), item).map((block) => baseTypeName(field(block, "trait")?.text ?? ""));
  return ![...derivesOf(item), ...written].includes(trait);
}

/** A derive needs the trait in every field, so the user's types among the fields get it too. */
export function deriveThroughout(items: readonly SyntaxNode[], traits: readonly string[], trees: SyntaxTrees): Edit[] {
  const reached = [...items];
  for (const item of reached) {
    // An empty collection and `None` are defaults whatever they would hold.
    const isExempt = ({ text }: SyntaxNode): boolean =>
      traits.join() === "Default" && /^(Option|Vec|VecDeque|\w+(Map|Set))</.test(text);
    const inner = fieldTypesOf(item)
      .filter((type) => !isExempt(type))
      .flatMap(({ text }) => usersTypesIn(text, trees, item));
    reached.push(...distinctNodes(inner).filter((other) => !reached.some((known) => same(known, other))));
  }
  return reached.flatMap((item) =>
    addDerives(
      item,
      traits.filter((trait) => lacks(item, trait, trees)),
    ),
  );
}
