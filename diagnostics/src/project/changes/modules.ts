import type { Sources } from "../../compiler/sources";
import { escapePattern } from "../../syntax/items";
import { baseNameOf, folderOf, inFolder } from "./paths";

export interface Module {
  /** The crate's root file. */
  root: string;
  path: readonly string[];
}

export function moduleKey({ root, path }: Module): string {
  return [root, ...path].join("::");
}

export function inModule(module: Module, ...names: string[]): Module {
  return { root: module.root, path: [...module.path, ...names] };
}

/** Follows `mod` declarations upwards. A file that none declares is the root of a crate. */
export function moduleOfFile(sources: Sources, file: string): Module {
  const { parent, name } = declarationOfFile(sources, file) ?? {};
  return parent && name ? inModule(moduleOfFile(sources, parent), name) : { root: file, path: [] };
}

function declarationOfFile(sources: Sources, file: string): { parent: string; name: string } | undefined {
  const own = baseNameOf(file) === "mod.rs" ? folderOf(file).slice(0, -1) : file.replace(/\.rs$/, "");
  const [folder, name] = [folderOf(own), baseNameOf(own)];
  const declaration = new RegExp(`^[^/\\n]*\\bmod\\s+((?:r#)?${escapePattern(name)})\\s*;`, "m");
  const usual = [`${folder}lib.rs`, `${folder}mod.rs`, `${folder.slice(0, -1)}.rs`, `${folder}main.rs`];
  if (usual.includes(file)) return undefined;
  const declares = (parent: string): string | undefined => declaration.exec(sources.read(parent) ?? "")?.[1];
  // Where one of the usual files is there, a neighbour is a module itself, and its modules lie a folder further down.
  const hasUsual = usual.some((parent) => sources.read(parent) !== undefined);
  const isRootBeside = (other: string): boolean =>
    folderOf(other) === folder && other !== file && !declaresAny(sources, file, other);
  const parent = (hasUsual ? usual : sources.files().filter(isRootBeside)).find(declares);
  return parent === undefined ? undefined : { parent, name: declares(parent) ?? name };
}

function declaresAny(sources: Sources, file: string, other: string): boolean {
  const name = escapePattern(baseNameOf(other).replace(/\.rs$/, ""));
  return new RegExp(`\\bmod\\s+${name}\\s*;`).test(sources.read(file) ?? "");
}

/** The file that holds a module which is not written inline. */
export function fileOfModule(sources: Sources, { root, path }: Module): string | undefined {
  if (path.length === 0) return root;
  const stem = inFolder(folderOf(root), path.join("/").replaceAll("r#", ""));
  return [`${stem}.rs`, inFolder(folderOf(stem), `${baseNameOf(stem)}/mod.rs`)].find(
    (file) => sources.read(file) !== undefined,
  );
}
