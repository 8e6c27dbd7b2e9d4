// What the user's code says about its error types.
import { fileOf } from "../../../syntax/code-trees";
import { baseTypeName, itemsNamed, rootsMentioning, TYPE_ITEMS } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, descendants, field, same, type MaybeNode } from "../../../syntax/navigation";
import { reportingCrate, returnTypeOf } from "../../../syntax/results";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";

const DEEPEST_ALIAS = 3;

/** A function's return type, seen through the user's aliases. Their parameters stay as the alias names them. */
export function resolvedResult(trees: SyntaxTrees, callable: MaybeNode): Type {
  let type = parseType(returnTypeOf(callable).replace(/\s+/g, " "));
  for (let depth = 0; depth < DEEPEST_ALIAS && type.parts.length < 2; depth++) {
    const alias = isOwnPath(trees, type) && !importedFrom(callable, type) && aliasNamed(trees, type.name, callable);
    if (!alias) break;
    type = parseType(field(alias, "type")?.text.replace(/\s+/g, " ") ?? "");
  }
  return type;
}

function aliasNamed(trees: SyntaxTrees, name: string, near: MaybeNode): SyntaxNode | undefined {
  return itemsNamed(trees, name, ["type_item"], near).find((alias) => !closest(alias, "impl_item"));
}

/** The error type of the `Result` that a function returns. */
export function errorTypeOf(trees: SyntaxTrees, callable: MaybeNode): Type | undefined {
  const result = resolvedResult(trees, callable);
  if (result.name !== "Result") return undefined;
  const home = result.path.slice(0, -"::Result".length) || importedFrom(callable, result);
  return result.parts[1] ?? (home ? parseType(`${home}::Error`) : undefined);
}

/** The crate or the standard module from which a bare name is imported. */
function importedFrom(near: MaybeNode, { name, path }: Type): string | undefined {
  const imported = descendants(near?.tree.rootNode, "use_declaration").find(
    ({ text }) => name === path && !/^use (crate|super|self)::/.test(text) && text.split(/\W+/).includes(name),
  );
  return /^use (std::\w+|anyhow|color_eyre|eyre)::/.exec(imported?.text ?? "")?.[1];
}

function isOwnPath(trees: SyntaxTrees, { path }: Type): boolean {
  const [first = "", second] = path.split("::");
  return !second || /^(crate|super|self)$/.test(first) || itemsNamed(trees, first, ["mod_item"]).length > 0;
}

/** The user's definition of a type. Many modules have an `Error`, so the path counts. */
export function definitionOf(trees: SyntaxTrees, type: Type, near: SyntaxNode): SyntaxNode | undefined {
  if (!type.name || !isOwnPath(trees, type)) return undefined;
  const module = type.path.split("::").at(-2) ?? "";
  const isInModule = (item: SyntaxNode): boolean =>
    nameOf(closest(item, "mod_item")) === module ||
    fileOf(item)
      .split(/[\\/.]/)
      .slice(-3)
      .includes(module);
  return itemsNamed(trees, type.name, TYPE_ITEMS).find(isInModule) ?? itemsNamed(trees, type.name, TYPE_ITEMS, near)[0];
}

/** How code at `near` names one of the user's types. */
export function nameAt(near: SyntaxNode, type: Type): string {
  const { text } = near.tree.rootNode;
  const isInScope = new RegExp(`(enum|struct) ${type.name}\\b|use [^;]*\\b${type.name}\\s*[,;}]`).test(text);
  return isInScope || type.path === type.name ? type.name : `crate::${type.path.replace(/^crate::/, "")}`;
}

/** How a crate such as anyhow writes its error. */
export interface Report {
  crate: string;
  type: string;
  /** The macro that makes one of a format string, as code at the place must name it. */
  macro: string;
}

export function reportOf(trees: SyntaxTrees, { name, path }: Type, near: SyntaxNode): Report | undefined {
  const crate = reportingCrate(trees);
  const isAnyhow = crate === "anyhow";
  const isReport = isAnyhow ? path === "anyhow::Error" : name === "Report" || /eyre::(Error|ErrReport)$/.test(path);
  if (!crate || !isReport) return undefined;
  const [home, macro] = [crate === "color_eyre" ? "color_eyre::eyre" : crate, isAnyhow ? "anyhow" : "eyre"];
  const isImported = new RegExp(`use ${home}::(\\{[^;]*)?\\b${macro}\\b`).test(near.tree.rootNode.text);
  return { crate, type: `${crate}::${isAnyhow ? "Error" : "Report"}`, macro: isImported ? macro : `${home}::${macro}` };
}

export function isIoError({ path }: Type): boolean {
  return path.endsWith("io::Error");
}

/** `io::Error::other`, as code at the place must name it. */
export function otherIoError(near: SyntaxNode): string {
  const hasModule = /use std::(io;|io::\{\s*self\b|\{[^;]*\bio\b(?!::[A-Z]))/.test(near.tree.rootNode.text);
  return `${hasModule ? "" : "std::"}io::Error::other`;
}

export function kindDoubt(trees: SyntaxTrees): string | undefined {
  const asksForKind = rootsMentioning(trees, /\.kind\(\)/).length > 0;
  return asksForKind ? "the error's kind is then `Other`, and some code asks for the kind" : undefined;
}

/** The places where the program, and not a pattern or an assertion, makes a value of the variant. */
export function makersOf(trees: SyntaxTrees, variant: SyntaxNode): SyntaxNode[] {
  const owner = closest(variant, "enum_item");
  const isOwner = (path: SyntaxNode): boolean => {
    const written = baseTypeName(field(path, "path")?.text ?? "");
    const named = written === "Self" ? baseTypeName(field(closest(path, "impl_item"), "type")?.text ?? "") : written;
    return named === nameOf(owner);
  };
  return rootsMentioning(trees, nameOf(variant), variant)
    .flatMap((root) => descendants(root, "scoped_identifier", "scoped_type_identifier"))
    .filter((path) => nameOf(path) === nameOf(variant) && isOwner(path) && isMade(path));
}

function isMade(path: SyntaxNode): boolean {
  for (let node: SyntaxNode | null = path; node; node = node.parent) {
    if (same(field(node.parent, "pattern"), node) || /^(debug_)?assert\w*!/.test(node.text)) return false;
  }
  return true;
}

/** A variant that nothing makes was declared for a failure that is not handled yet. */
export function isSpare(trees: SyntaxTrees, variant: SyntaxNode): boolean {
  return !variant.text.includes("#[from]") && makersOf(trees, variant).length === 0;
}
