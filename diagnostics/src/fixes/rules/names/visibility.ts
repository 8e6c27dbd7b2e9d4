import type { Span } from "../../../compiler/problem";
import { insertBefore, replace } from "../../../syntax/edit-builders";
import { baseTypeName, itemsNamed, traitsDeclaring, TYPE_ITEMS, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, memberNamed, nameOf } from "../../../syntax/members";
import { closest, contains, distinctNodes, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Cost } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

const ITEMS = [
  ...TYPE_ITEMS,
  ..."function mod const static trait type".split(" ").map((word) => `${word}_item`),
  "use_declaration",
];
const SEEN: Cost = { price: "signature", cost: "code outside its module can use it" };

/** An item or a field that is used outside the module that can see it. */
export const visibility = fixRule({
  name: "visibility",
  kinds: ["private-item", "unknown-name", "invalid-visibility"],
  propose({ diagnosis, node, trees }) {
    const restriction = closest(node, "visibility_modifier");
    if (restriction)
      return [{ title: "Make it visible in the whole crate", ...SEEN, edits: [replace(restriction, "pub(crate)")] }];
    if (diagnosis.kind === "invalid-visibility") return [];
    const itemsAt = (places: Span[]): SyntaxNode[] =>
      distinctNodes(places.map((at) => closest(nodeAt(trees, at), ...ITEMS)));
    if (diagnosis.kind === "unknown-name") {
      // The compiler offers to import a trait only once it can be seen.
      const traits = diagnosis.owner ? traitsDeclaring(trees, diagnosis.name, node) : [];
      const hidden = [...itemsAt(diagnosis.hiddenAt), ...traits.filter((trait) => !contains(trait.parent, node))];
      return hidden.map((item) => publishItem(item, diagnosis.name));
    }
    const { what, names, owner, definedAt } = diagnosis;
    if (what === "item") {
      const name = baseTypeName(names[0] ?? "");
      return (definedAt.length > 0 ? itemsAt(definedAt) : itemsNamed(trees, name, ITEMS, node)).map((item) =>
        publishItem(item, name),
      );
    }
    const struct = typeDefinition(trees, (owner ?? node).text, node);
    if (!struct) return [];
    if (what === "constructor")
      return [publish(`the fields of \`${nameOf(struct)}\``, [struct, ...fieldTypesOf(struct)])];
    const fields = names.map((name) => fieldTypesOf(struct)[Number(name)] ?? memberNamed(struct, name));
    return [publish(`\`${names.join("`, `")}\``, distinctNodes(fields))];
  },
});

function publishItem(item: SyntaxNode, usedAs: string): Proposal {
  return publish(item.type === "use_declaration" ? `the import of \`${usedAs}\`` : `\`${nameOf(item)}\``, [item]);
}

function publish(subject: string, parts: readonly SyntaxNode[]): Proposal {
  const edits = parts.flatMap((part) => {
    const isPositional = part.parent?.type === "ordered_field_declaration_list";
    const present = isPositional ? part.previousNamedSibling : part.firstNamedChild;
    if (present?.type !== "visibility_modifier") return [insertBefore(part, "pub ")];
    return present.text === "pub" ? [] : [replace(present, "pub")];
  });
  return { title: `Make ${subject} public`, ...SEEN, confidence: "likely", edits };
}
