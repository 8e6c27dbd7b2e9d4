import type { Edit } from "../../../compiler/problem";
import { removeLine } from "../../../syntax/edit-builders";
import { derivesOf, implsOf, typeDefinition } from "../../../syntax/items";
import { dropLifetimeArguments, lifetimesOf, redeclare } from "../../../syntax/lifetime-slots";
import { fieldTypesOf, membersOf, nameOf } from "../../../syntax/members";
import {
  descendants,
  distinctNodes,
  enclosingFunction,
  enclosingStatement,
  field,
  same,
  type MaybeNode,
} from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { lendFields } from "../lifetimes/own-the-field";
import { madeOwned, referencesIn } from "../lifetimes/owned-values";
import { BORROWED_INPUT_KINDS } from "./deserialize-owned";

/** A type that is deserialized has references, which could only point into an input that is gone by then. */
export const deserializedFields = fixRule({
  name: "deserialized-fields",
  kinds: BORROWED_INPUT_KINDS,
  propose({ node, trees }) {
    const named = [enclosingStatement(node), field(enclosingFunction(node), "return_type"), enclosingFunction(node)];
    const starts = distinctNodes(named.flatMap((code) => deserializedIn(trees, code)));
    return starts.slice(0, 2).flatMap((start): Proposal[] => {
      const items = withParts(trees, start);
      const references = items.flatMap(fieldTypesOf).flatMap(referencesIn);
      if (references.length === 0) return [];
      const edits = [...references.map(madeOwned), ...items.flatMap((item) => withoutLifetimes(trees, item))];
      const title = `Let \`${nameOf(start)}\` own what it is deserialized from`;
      return [
        {
          title,
          price: "conversion",
          cost: "its text is copied out of the input",
          edits: outermost(edits),
        },
      ];
    });
  },
});

function deserializedIn(trees: SyntaxTrees, code: MaybeNode): SyntaxNode[] {
  const items = descendants(code, "type_identifier").map((name) => typeDefinition(trees, name.text, name));
  return distinctNodes(items).filter((item) => derivesOf(item).includes("Deserialize"));
}

/** The type, and the deserialized types in its fields, however deep. */
function withParts(trees: SyntaxTrees, start: SyntaxNode): SyntaxNode[] {
  const items = [start];
  for (const item of items) {
    const parts = distinctNodes(fieldTypesOf(item).flatMap((type) => deserializedIn(trees, type)));
    items.push(...parts.filter((part) => !items.some((known) => same(known, part))));
  }
  return items;
}

function withoutLifetimes(trees: SyntaxTrees, item: SyntaxNode): Edit[] {
  const borrows = descendants(item, "attribute_item").filter(({ text }) => text === "#[serde(borrow)]");
  const names = membersOf(item)
    .filter((member) => field(member, "type")?.type === "reference_type")
    .map(nameOf);
  const lent = implsOf(trees, nameOf(item), item).flatMap((block) => lendFields(block, names));
  const lifetimes = lifetimesOf(item);
  if (lifetimes.length === 0) return lent;
  return [
    ...redeclare(item, [], lifetimes),
    ...dropLifetimeArguments(trees, item),
    ...borrows.map(removeLine),
    ...lent,
  ];
}

/** A type's lifetime may be taken out for its own sake, and again for that of a type in it. */
function outermost(edits: readonly Edit[]): Edit[] {
  const isCovered = (edit: Edit, at: number): boolean =>
    edits.slice(0, at).some((other) => other.file === edit.file && other.start < edit.end && edit.start < other.end);
  return edits.filter((edit, at) => !isCovered(edit, at));
}
