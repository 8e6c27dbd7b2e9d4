import { fileOf, sourceOf } from "../../../syntax/code-trees";
import { insertBefore, insertLineBefore, removeLine, separatorAt } from "../../../syntax/edit-builders";
import { itemsNamed } from "../../../syntax/items";
import { topOf } from "../../../syntax/members";
import { ancestors, closest, contains, nodeAt, same } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { FREE } from "../types/costs";

/** A `macro_rules!` macro is known only below its definition, and only until its module ends. */
export const macroScope: FixRule = {
  name: "macro-scope",
  codes: [null],
  propose({ problem, trees }) {
    const name = /^cannot find macro `(\w+)`/.exec(problem.message)?.[1];
    const use = nodeAt(trees, problem.span);
    if (!name || !use) return [];
    return itemsNamed(trees, name, ["macro_definition"], use).flatMap((definition) => {
      const user = ancestors(use).find(({ parent }) => same(parent, definition.parent));
      if (user) return user.startIndex < definition.startIndex ? [moveAbove(name, definition, user)] : [];
      const file = /(\w+)(?:[\\/]mod)?\.rs$/.exec(fileOf(definition))?.[1] ?? "";
      const inline = closest(definition, "mod_item");
      const modules = inline ? [inline] : itemsNamed(trees, file, ["mod_item"], use);
      return [
        ...modules
          .filter((module) => !contains(module, use))
          .map((module) => ({
            title: "Add `#[macro_use]` to the macro's module",
            ...FREE,
            edits: [insertLineBefore(module, "#[macro_use]")],
          })),
        {
          title: `Export \`${name}!\``,
          price: "signature",
          cost: "other crates can use it too",
          edits: [insertLineBefore(definition, "#[macro_export]")],
        },
      ];
    });
  },
};

function moveAbove(name: string, definition: SyntaxNode, user: SyntaxNode): Proposal {
  const top = topOf(definition);
  const text = sourceOf(definition).slice(top.startIndex, definition.endIndex);
  const removal = { ...removeLine(definition), start: removeLine(top).start };
  const separator = separatorAt(user);
  return {
    title: `Move \`${name}!\` above its first use`,
    ...FREE,
    restates: true,
    edits: [insertBefore(topOf(user), text + (separator === " " ? "" : "\n") + separator), removal],
  };
}
