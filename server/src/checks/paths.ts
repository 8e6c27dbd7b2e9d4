import path from "node:path";
import { isWithin } from "../system/files";

/** Like `path.resolve`, which would drop a `..` that follows a link. */
export function fromFolder(folder: string, name: string): string {
  return path.isAbsolute(name) ? name : `${folder}${path.sep}${name}`;
}

export function isManifest(file: string): boolean {
  return path.basename(file) === "Cargo.toml";
}

/** The deepest of the folders that holds the file. */
export function innermostFolder(folders: readonly string[], file: string): string | undefined {
  return folders.filter((folder) => isWithin(folder, file)).sort((a, b) => b.length - a.length)[0];
}
