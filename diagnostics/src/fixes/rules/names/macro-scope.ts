import { fileOf, sourceOf, moduleNameOf } from "../../../syntax/code-trees";
import { insertLineBefore, removeLine } from "../../../syntax/edit-builders";
import { itemsNamed } from "../../../syntax/items";
import { insertItemBefore, nameOf, topOf } from "../../../syntax/members";
import { ancestors, closest, contains, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A `macro_rules!` macro is known only below its definition, and only until its module ends. */
export const macroScope = fixRule({
  name: "macro-scope",
  kinds: ["unknown-name"],
  propose: ({ diagnosis: { name, namespace }, node, trees }) =>
    (namespace === "macro" ? itemsNamed(trees, name, ["macro_definition"], node) : []).flatMap((definition) => {
      const user = ancestors(node).find(({ parent }) => same(parent, definition.parent));
      if (user) return user.startIndex < definition.startIndex ? [moveAbove(definition, user)] : [];
      const [inline, file] = [closest(definition, "mod_item"), moduleNameOf(fileOf(definition)) ?? ""];
      const opened = (inline ? [inline] : itemsNamed(trees, file, ["mod_item"], node))
        .filter((module) => !contains(module, node))
        .map((module) => ({
          title: "Add `#[macro_use]` to the macro's module",
          ...FREE,
          edits: [insertLineBefore(module, "#[macro_use]")],
        }));
      const edits = [insertLineBefore(definition, "#[macro_export]")];
      return [
        ...opened,
        { title: `Export \`${name}!\``, price: "signature", cost: "other crates can use it too", edits },
      ];
    }),
});

function moveAbove(definition: SyntaxNode, user: SyntaxNode): Proposal {
  const top = topOf(definition);
  const text = sourceOf(definition).slice(top.startIndex, definition.endIndex);
  const edits = [insertItemBefore(topOf(user), text), { ...removeLine(definition), start: removeLine(top).start }];
  return { title: `Move \`${nameOf(definition)}!\` above its first use`, ...FREE, restates: true, edits };
}
