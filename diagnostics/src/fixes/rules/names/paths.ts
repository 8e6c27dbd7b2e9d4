import { insertBefore, keepOnly } from "../../../syntax/edit-builders";
import { itemsNamed, TYPE_ITEMS } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, distinctNodes, field, nodeAt } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { FREE } from "../types/costs";

/** A variant without its enum, or as a type, and a path that starts in the wrong module. */
export const paths: FixRule = {
  name: "paths",
  codes: ["E0422", "E0423", "E0425", "E0432", "E0433", "E0531", "E0573", "bindings_with_variant_name"],
  propose({ problem, problems, trees }) {
    const node = nodeAt(trees, problem.span);
    if (!node) return [];
    const declaration = closest(node, "use_declaration");
    if (declaration) return rooted(declaration, trees);
    const owner =
      node.type === "scoped_type_identifier" && /found variant/.test(problem.message) ? field(node, "path") : null;
    if (owner) return [{ title: `Use the enum \`${owner.text}\` as the type`, ...FREE, edits: keepOnly(node, owner) }];
    const failing = distinctNodes(
      problems.filter(({ level }) => level === "error").map(({ span }) => nodeAt(trees, span)),
    );
    return itemsNamed(trees, node.text, ["enum_variant"], node).map((variant) => {
      const item = closest(variant, "enum_item");
      const siblings = membersOf(item).map(nameOf);
      const bare = failing.filter(
        (other) => siblings.includes(other.text) && !other.parent?.type.startsWith("scoped_"),
      );
      return {
        title: `Write \`${nameOf(item)}::${node.text}\``,
        ...FREE,
        confidence: "likely",
        edits: bare.map((name) => insertBefore(name, `${nameOf(item)}::`)),
      };
    });
  },
};

function rooted(declaration: SyntaxNode, trees: SyntaxTrees): Proposal[] {
  const path = field(declaration, "argument");
  const first = path?.text.split("::")[0] ?? "";
  if (!path) return [];
  const isOwn = itemsNamed(trees, first, [...TYPE_ITEMS, "mod_item"], path).length > 0;
  const roots = isOwn
    ? ["crate", "super"]
    : /^(collections|fmt|io|fs|sync|rc|cell|cmp|ops|thread|time|env)$/.test(first)
      ? ["std"]
      : [];
  return roots.map((root) => ({
    title: `Start the path at \`${root}\``,
    ...FREE,
    edits: [insertBefore(path, `${root}::`)],
  }));
}
