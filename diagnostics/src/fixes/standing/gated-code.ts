import type { Span } from "../../compiler/problem";
import { dependenciesOf } from "../../project/dependencies/dependencies";
import { gateOf, isOpen } from "../../project/dependencies/outline/gate";
import { tokenTreesOf } from "../../project/dependencies/outline/token-trees";
import { isBinding } from "../../syntax/bindings";
import { fileOf, spanOf, moduleNameOf } from "../../syntax/code-trees";
import { itemBelow, rootsMentioning } from "../../syntax/items";
import { nameOf } from "../../syntax/members";
import { descendants, field } from "../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../syntax/syntax-trees";

/** Code under a `cfg` that the check may not have compiled. */
export interface GatedCode extends Span {
  condition: string;
  text: string;
}

/** A check compiles the tests, and documentation is not compiled. */
const ALWAYS_CHECKED = /^#\[cfg\((not\()?(test|doc|doctest)\)+\]$/;
const GATED_MODULE = /#\[cfg\((?!test\))[^;{]*\bmod \w+;/;

/** That of the files which have this name, and the files that are modules under a `cfg`. */
export function gatedCodeNear(trees: SyntaxTrees, name: SyntaxNode): GatedCode[] {
  const users = isBinding(name) ? [name.tree.rootNode] : rootsMentioning(trees, name.text, name);
  const roots = new Map([...users, ...rootsMentioning(trees, GATED_MODULE)].map((root) => [fileOf(root), root]));
  return [...roots].flatMap(([file, root]) => trees.once(`gated in ${file}`, () => declaredIn(trees, root)));
}

function declaredIn(trees: SyntaxTrees, root: SyntaxNode): GatedCode[] {
  const { sources } = trees;
  const attributes = descendants(root, "attribute_item");
  return attributes.flatMap((attribute): GatedCode[] => {
    const condition = attribute.text;
    const item = condition.startsWith("#[cfg(") && !ALWAYS_CHECKED.test(condition) ? itemBelow(attribute) : null;
    if (!item || isEnabled(trees, spanOf(item).file, condition)) return [];
    if (item.type !== "mod_item" || field(item, "body")) return [{ ...spanOf(item), condition, text: item.text }];
    const files = sources.files().filter((file) => moduleNameOf(file) === nameOf(item));
    return files.map((file) => {
      const text = sources.read(file) ?? "";
      return { file, start: 0, end: text.length, condition, text };
    });
  });
}

/** Whether it asks only for features, and the check had them on. */
function isEnabled({ sources }: SyntaxTrees, file: string, condition: string): boolean {
  const words = condition.replace(/feature\s*=\s*"[^"]*"/g, "").match(/\w+/g) ?? [];
  if (!words.every((word) => /^(cfg|all|any|test)$/.test(word))) return false;
  const home = dependenciesOf(sources)?.packageAt(file);
  const predicate = condition.slice("#[cfg(".length, -")]".length).replace(/\btest\b(?!")/g, "all()");
  return home !== undefined && isOpen(gateOf(tokenTreesOf(predicate)), home.enabled);
}
