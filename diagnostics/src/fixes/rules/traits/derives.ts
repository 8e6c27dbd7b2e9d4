import type { Edit } from "../../../compiler/problem";
import type { Bound } from "../../../diagnosis/traits/bounds";
import { addDerives, insertAfter, insertLineBefore } from "../../../syntax/edit-builders";
import { baseTypeName, derivesOf, implsOf, rootsMentioning, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, nameOf } from "../../../syntax/members";
import { descendants, distinctNodes, field, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { Cost } from "../../costs";
import { fixRule, type Mistake, type Proposal } from "../../fix";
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

export const GAINS_TRAIT: Cost = { price: "signature", cost: "the type gains a trait, field by field" };

/** One of the user's types lacks a trait that can be derived. */
export const derives = fixRule({
  name: "derives",
  kinds: BOUND_KINDS,
  propose(mistake) {
    const { node, trees } = mistake;
    const lacked = lackedBounds(mistake).filter(({ trait }) => DERIVABLE.has(trait.name));
    const traits = [...new Set(lacked.flatMap(({ trait }) => DERIVABLE.get(trait.name) ?? []))];
    const items = distinctNodes(lacked.flatMap(({ type }) => usersTypesIn(type.text, trees, node)));
    if (!items[0]) return derivesInMacro(lacked, traits, mistake);
    const missing = lacking(items[0], traits, trees);
    const title = `Derive \`${(missing.length > 0 ? missing : traits).join("`, `")}\` for \`${nameOf(items[0])}\``;
    const edits = deriveThroughout(items, traits, trees);
    return [{ title, ...GAINS_TRAIT, confidence: "likely", edits }];
  },
});

/** A macro such as `bitflags!` passes on the attributes of the struct that is written in its call. */
function derivesInMacro(lacked: readonly Bound[], traits: readonly string[], { trees, node }: Mistake): Proposal[] {
  const name = baseTypeName(lacked[0]?.type.text ?? "");
  const written = (name ? rootsMentioning(trees, name, node) : [])
    .flatMap((root) => descendants(root, "macro_invocation"))
    .flatMap((call) => descendants(call, "identifier"))
    .find(({ text, previousSibling }) => text === name && /^(struct|enum)$/.test(previousSibling?.text ?? ""));
  let first = written?.previousSibling;
  while (first && /^(pub|\(.*\))$/.test(first.previousSibling?.text ?? "")) first = first.previousSibling;
  if (!first) return [];
  const list = first.previousSibling?.text.startsWith("[derive(") ? first.previousSibling.lastNamedChild : null;
  const missing = traits.filter((trait) => !descendants(list, "identifier").some(({ text }) => text === trait));
  const last = list?.lastNamedChild;
  const edit = last
    ? insertAfter(last, `, ${missing.join(", ")}`)
    : insertLineBefore(first, `#[derive(${missing.join(", ")})]`);
  const title = `Derive \`${missing.join("`, `")}\` for \`${name}\``;
  return missing.length > 0 ? [{ title, ...GAINS_TRAIT, confidence: "likely", edits: [edit] }] : [];
}

function usersTypesIn(type: string, trees: SyntaxTrees, near: SyntaxNode): SyntaxNode[] {
  return (type.match(/\b(?!Self\b)\p{Lu}\w*/gu) ?? []).flatMap((name) => typeDefinition(trees, name, near) ?? []);
}

function lacking(item: SyntaxNode, traits: readonly string[], trees: SyntaxTrees): string[] {
  const written = implsOf(trees, nameOf(item), item).map((block) => baseTypeName(field(block, "trait")?.text ?? ""));
  return traits.filter((trait) => ![...derivesOf(item), ...written].includes(trait));
}

/** A derive needs the trait in every field, so the user's types among the fields get it too. */
export function deriveThroughout(items: readonly SyntaxNode[], traits: readonly string[], trees: SyntaxTrees): Edit[] {
  return typesReachedFrom(items, traits, trees).flatMap((item) => addDerives(item, lacking(item, traits, trees)));
}

export function isBuiltInDerive(trait: string): boolean {
  return DERIVABLE.has(trait);
}

/** The items, and the user's types in their fields, at any depth. One that has the traits needs nothing of those in it. */
export function typesReachedFrom(
  items: readonly SyntaxNode[],
  traits: readonly string[],
  trees: SyntaxTrees,
): SyntaxNode[] {
  const reached = [...items];
  for (const item of reached) {
    // An empty collection and `None` are defaults whatever they would hold.
    const inner = fieldTypesOf(item)
      .filter(({ text }) => traits.join() !== "Default" || !/^(Option|Vec|VecDeque|\w+(Map|Set))</.test(text))
      .flatMap(({ text }) => usersTypesIn(text, trees, item));
    const fresh = distinctNodes(inner).filter((other) => !reached.some((known) => same(known, other)));
    reached.push(...fresh.filter((other) => lacking(other, traits, trees).length > 0));
  }
  return reached;
}
