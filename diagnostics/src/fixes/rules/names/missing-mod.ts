import type { Edit } from "../../../compiler/problem";
import { insertAfter, insertBefore, insertLineAfter } from "../../../syntax/edit-builders";
import { nameOf, topOf } from "../../../syntax/members";
import { field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A file that exists, and that no `mod` declaration makes a part of the crate. */
export const missingMod: FixRule = {
  name: "missing-mod",
  codes: ["E0432", "E0433"],
  propose({ problem, trees }) {
    const segments = problem.span ? trees.textOf(problem.span).split("::") : [];
    const name = segments.find((segment) => !/^(crate|self|super)$/.test(segment)) ?? "";
    if (!/^\w+$/.test(name)) return [];
    const files = new Map(trees.sources.files().map((file) => [file.replaceAll("\\", "/"), file]));
    const ending = new RegExp(`(?<=^|/)${name}(/mod)?\\.rs$`);
    return [...files.keys()]
      .filter((file) => ending.test(file))
      .flatMap((file) => {
        const folder = file.replace(ending, "");
        const parents = [`${folder}main.rs`, `${folder}lib.rs`, `${folder}mod.rs`, `${folder.slice(0, -1)}.rs`];
        return parents.flatMap((parent) => trees.root(files.get(parent) ?? parent) ?? []);
      })
      .filter((root) => !partsOf(root).some((item) => item.type === "mod_item" && nameOf(item) === name))
      .map((root) => ({
        title: `Declare \`mod ${name};\``,
        ...FREE,
        confidence: "likely",
        edits: declare(name, root),
      }));
  },
};

function declare(name: string, root: SyntaxNode): Edit[] {
  const items = partsOf(root);
  const last = items.findLast((item) => item.type === "mod_item" && !field(item, "body"));
  if (last) return [insertLineAfter(last, `mod ${name};`)];
  const first = items[0] && topOf(items[0]);
  return [first ? insertBefore(first, `mod ${name};\n\n`) : insertAfter(root, `mod ${name};\n`)];
}
