import type { Edit } from "../../../compiler/problem";
import { insertAfter, insertLineAfter } from "../../../syntax/edit-builders";
import { insertItemBefore, nameOf, topOf } from "../../../syntax/members";
import { field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";

/** A file that exists, and that no `mod` declaration makes a part of the crate. */
export const missingMod = fixRule({
  name: "missing-mod",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, namespace }, trees }) {
    if (!/^(import|module)$/.test(namespace) || !/^\w+$/.test(name)) return [];
    const files = new Map(trees.sources.files().map((file) => [file.replaceAll("\\", "/"), file]));
    const ending = new RegExp(`(?<=^|/)${name}(/mod)?\\.rs$`);
    const [title, cost] = [`Declare \`mod ${name};\``, "compiles the file as a part of this crate"];
    return [...files.keys()]
      .filter((file) => ending.test(file))
      .map((file) => file.replace(ending, ""))
      .flatMap((folder) => [`${folder}main.rs`, `${folder}lib.rs`, `${folder}mod.rs`, `${folder.slice(0, -1)}.rs`])
      .flatMap((parent) => trees.root(files.get(parent) ?? parent) ?? [])
      .filter((root) => !partsOf(root).some((item) => item.type === "mod_item" && nameOf(item) === name))
      .map((root) => ({ title, price: "free", cost, confidence: "likely", edits: [declare(name, root)] }));
  },
});

function declare(name: string, root: SyntaxNode): Edit {
  const items = partsOf(root);
  const last = items.findLast((item) => item.type === "mod_item" && !field(item, "body"));
  if (last) return insertLineAfter(last, `mod ${name};`);
  return items[0] ? insertItemBefore(topOf(items[0]), `mod ${name};`) : insertAfter(root, `mod ${name};\n`);
}
