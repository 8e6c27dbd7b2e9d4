import { baseTypeName, derivesOf, implsOf, parametersOf } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";
import type { Doubt } from "../revision";
import { unlikeValuesCalledEqual } from "./asserted-equality";

const COMPARISONS = ["PartialEq", "PartialOrd", "Ord", "Hash"];

/** A derive decides what "equal", "less" or "default" means for a type, and the user may mean something else. */
export const derivedMeaning: Doubt = (revision) => {
  const added = revision.addedNodes(/^(PartialEq|PartialOrd|Ord|Hash|Default|Clone)$/);
  for (const trait of added) {
    let item = closest(trait, "attribute_item");
    while (item && /^attribute_item$|comment$/.test(item.type)) item = item.nextNamedSibling;
    const had = item ? derivesOf(item).filter((name) => !added.some(({ text }) => text === name)) : [];
    const doubt = item && meaningOf(revision.after, trait.text, item, had);
    if (doubt) return doubt;
  }
  return undefined;
};

function meaningOf(trees: SyntaxTrees, trait: string, item: SyntaxNode, had: readonly string[]): string | undefined {
  const name = nameOf(item);
  const impls = implsOf(trees, name, item);
  const byHand = impls.map((block) => baseTypeName(field(block, "trait")?.text ?? ""));
  if (trait === "Clone" && byHand.includes("Iterator")) return `a copy of \`${name}\` yields the same items again`;
  if (trait === "Clone") return byHand.includes("Drop") ? `each clone of a \`${name}\` runs \`drop\` too` : undefined;
  if (trait === "Default") {
    const hasNew = impls
      .flatMap(membersOf)
      .some((member) => nameOf(member) === "new" && parametersOf(member).length === 0);
    return hasNew ? `the derived default is all zeros, which \`${name}::new()\` may not be` : undefined;
  }
  const rival = byHand.find((other) => COMPARISONS.includes(other));
  if (rival) return `the derived \`${trait}\` may disagree with the \`${rival}\` that is written by hand`;
  const [left, right] = (trait === "PartialEq" && unlikeValuesCalledEqual(trees, name, item)) || [];
  if (left && right)
    return `an assertion calls ${quoted(left)} and ${quoted(right)} equal, and the derive compares field by field`;
  const setsOrder = trait.endsWith("Ord") && !had.some((other) => other.endsWith("Ord"));
  if (!setsOrder || membersOf(item).length < 2) return undefined;
  return `values of \`${name}\` are then ordered by its ${item.type === "enum_item" ? "variants" : "fields"}, first to last`;
}
