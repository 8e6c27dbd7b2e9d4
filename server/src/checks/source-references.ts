// Which files a source may lead the compiler to, judged by its text. It errs towards too many; dep-info
// has the truth once the code has been compiled.
import path from "node:path";
import { canonicalPath, statOf } from "../system/files";
import { readSavedText } from "./disk-sources";
import { fromFolder } from "./paths";

const MODULE = /\bmod\s+(?:r#)?([\p{L}\p{N}_]+)\s*([;{])/gu;
const NAMED_FILE = /(?:\bpath\s*=\s*|\binclude(?:_str|_bytes)?!\s*[([{]\s*)r?#*"([^"\n]+)"/g;
const LITERAL = /"([^"\n]{1,300})"/g;

function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

/** The existing files that `mod`, `#[path]` and the `include` macros name. */
export function filesNamedBy(file: string, text: string): string[] {
  const modules = [...text.matchAll(MODULE)];
  const namesBefore = (mark: string): string[] => modules.flatMap(([, name, end]) => (end === mark && name) || []);
  const folders = [path.dirname(file), file.replace(/\.rs$/, "")];
  const inline = [...new Set(namesBefore("{"))].flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const names = [
    ...namesBefore(";").flatMap((name) => [`${name}.rs`, path.join(name, "mod.rs")]),
    ...Array.from(text.matchAll(NAMED_FILE), ([, name = ""]) => name),
  ];
  if (names.length === 0) return [];
  const existing = [...folders, ...inline].filter((folder) => statOf(folder)?.isDirectory());
  return existing.flatMap((folder) => names.map((name) => fromFolder(folder, name))).filter(isFile);
}

/** A crate's root and the files that it leads to. */
export function filesReachedFrom(root: string): Set<string> {
  const reached = new Set([root]);
  for (const file of reached) {
    const text = file.endsWith(".rs") ? readSavedText(file) : undefined;
    for (const named of filesNamedBy(file, text ?? "")) reached.add(canonicalPath(named));
  }
  return reached;
}

export function stringLiteralsIn(text: string): string[] {
  return Array.from(text.matchAll(LITERAL), ([, literal = ""]) => literal);
}

/** Paths such as `"../proto"` or `"{}/../proto"`, by which a macro or a build script leaves its package. */
export function climbingPathsIn(text: string): string[] {
  if (!text.includes("../")) return [];
  return stringLiteralsIn(text).flatMap((literal) => /\.\.\/.*/.exec(literal)?.[0] ?? []);
}
