import type { Edit } from "../../../compiler/problem";
import { addImport, replace } from "../../../syntax/edit-builders";
import { redeclare, usedOnlyIn } from "../../../syntax/lifetime-slots";
import { ancestors, childOfType, descendants, field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";
import { exchangeImport, mentionsOf } from "../concurrency/imports";

export const BORROWED_INPUT_KINDS = [
  "dropped-while-borrowed",
  "returns-local",
  "not-general-enough",
  "lifetime-too-short",
] as const;

const OWNED = "serde::de::DeserializeOwned";

/** `T: Deserialize<'de>` lets `T` borrow from the input, and the input is the function's own. */
export const deserializeOwned = fixRule({
  name: "deserialize-owned",
  kinds: [...BORROWED_INPUT_KINDS, "missing-lifetime", "unmet-bound", "misdeclared-lifetime"],
  propose({ diagnosis, node }) {
    if (diagnosis.kind === "unmet-bound" && !/^Deserialize/.test(diagnosis.trait.name)) return [];
    const owner = ancestors(node).find((item) => /_item$/.test(item.type) && borrowingBounds(item).length > 0);
    const bounds = owner ? borrowingBounds(owner) : [];
    if (!owner || !bounds[0]) return [];
    const edits = [
      ...redeclare(owner, [], usedOnlyIn(owner, bounds)).map((edit) => ({
        ...edit,
        text: withOwned(edit.text, bounds),
      })),
    ];
    const apart = bounds.filter(
      (bound) => !edits.some(({ start, end }) => start <= bound.startIndex && bound.endIndex <= end),
    );
    return [
      {
        title: "Require `DeserializeOwned`",
        price: "free",
        cost: "types that borrow from the input no longer fit",
        restates: true,
        confidence: "likely",
        edits: [...edits, ...apart.map((bound) => replace(bound, withOwned(bound.text, bounds))), ...imported(bounds)],
      },
    ];
  },
});

function borrowingBounds(item: SyntaxNode): SyntaxNode[] {
  return [field(item, "type_parameters"), childOfType(item, "where_clause")]
    .flatMap((part) => descendants(part, "trait_bounds"))
    .flatMap(partsOf)
    .filter(({ text }) => /^([\w:]+::)?Deserialize(<'\w+>)?$/.test(text));
}

function withOwned(text: string, bounds: readonly SyntaxNode[]): string {
  return bounds.reduce(
    (result, bound) =>
      result.replace(new RegExp(`${bound.text}(?!\\w)`), bound.text.includes("::") ? OWNED : "DeserializeOwned"),
    text,
  );
}

function imported(bounds: readonly SyntaxNode[]): Edit[] {
  const [bare] = bounds.filter(({ text }) => !text.includes("::"));
  if (!bare) return [];
  const root = bare.tree.rootNode;
  const exchanged =
    mentionsOf(root, "Deserialize").length === bounds.length ? exchangeImport(root, "Deserialize", OWNED) : [];
  return exchanged.length > 0 ? exchanged : addImport(bare, OWNED);
}
