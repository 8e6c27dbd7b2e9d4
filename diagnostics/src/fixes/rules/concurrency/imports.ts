import type { Edit } from "../../../compiler/problem";
import { dependenciesOf } from "../../../project/dependencies/dependencies";
import { fileOf } from "../../../syntax/code-trees";
import { addImport, insertLineAfter, removeFromList, removeLine, replace } from "../../../syntax/edit-builders";
import { rootsMentioning } from "../../../syntax/items";
import { closest, descendants, partsOf, same } from "../../../syntax/navigation";
import { type SyntaxNode, type SyntaxTrees } from "../../../syntax/syntax-trees";

/** Where the file imports this name: its whole path, or its entry in a list. */
function importOf(root: SyntaxNode, name: string): SyntaxNode | undefined {
  const word = descendants(root, "use_declaration")
    .flatMap((declaration) => descendants(declaration, "identifier"))
    .find(({ text, nextSibling }) => text === name && nextSibling?.type !== "::");
  return word?.parent?.type === "scoped_identifier" ? word.parent : word;
}

/** The file no longer uses the name `old`, and uses what `path` names. */
export function exchangeImport(root: SyntaxNode, old: string, path: string): Edit[] {
  const entry = importOf(root, old);
  const declaration = closest(entry, "use_declaration");
  if (!entry || !declaration) return [];
  const name = path.split("::").at(-1) ?? "";
  const isThere = name !== old && importOf(root, name) !== undefined;
  if (
    entry.parent?.type !== "use_list" ||
    (partsOf(entry.parent).length === 1 && descendants(declaration, "use_list").length === 1)
  )
    return [isThere ? removeLine(declaration) : replace(declaration, `use ${path};`)];
  if (isThere) return [removeFromList(entry)];
  if (declaration.text.startsWith("use std::{") && path.startsWith("std::") && entry.text.includes("::"))
    return [replace(entry, path.slice("std::".length))];
  const [other, ...more] = partsOf(entry.parent).filter((each) => !same(each, entry));
  const removal =
    other && more.length === 0 && other.text !== "self" ? replace(entry.parent, other.text) : removeFromList(entry);
  return [removal, insertLineAfter(declaration, `use ${path};`)];
}

/** The mentions of a name outside imports, each with the path that is written before it. */
export function mentionsOf(root: SyntaxNode, name: string): SyntaxNode[] {
  return descendants(root, "identifier", "type_identifier")
    .filter((word) => word.text === name && !closest(word, "use_declaration"))
    .map((word) => (word.previousSibling?.type === "::" ? (word.parent ?? word) : word));
}

/** Puts another item for a mention: by its name where a name stood, and by its path where a path did. */
export function renamed(mention: SyntaxNode, path: string): Edit {
  return replace(mention, mention.text.includes("::") ? path : (path.split("::").at(-1) ?? path));
}

/** Imports those of the paths in `std::sync` whose names the file does not have yet, on one line. */
export function importFromSync(near: SyntaxNode, paths: readonly string[]): Edit[] {
  const missing = paths.filter((path) => addImport(near, path).length > 0).sort();
  const atomics = missing.filter((path) => path.startsWith("atomic::")).map((path) => path.slice("atomic::".length));
  const names = [
    ...missing.filter((path) => !path.includes("::")),
    ...(atomics.length > 0 ? [`atomic::${braced(atomics)}`] : []),
  ];
  return names.length > 0 ? addImport(near, `std::sync::${braced(names)}`) : [];
}

function braced(names: readonly string[]): string {
  return names.length > 1 ? `{${names.join(", ")}}` : names.join("");
}

/** Whether the code names the crate, or its package depends on it. */
export function hasCrate(trees: SyntaxTrees, near: SyntaxNode, name: string): boolean {
  const dependencies = dependenciesOf(trees.sources)?.dependentAt(fileOf(near), undefined, true)?.dependencies;
  return dependencies?.some(({ crate }) => crate === name) ?? rootsMentioning(trees, name).length > 0;
}
