import { readdirSync, statSync, type Dirent, type Stats } from "node:fs";
import path from "node:path";
import type { Work } from "./slices";

/** Files that can hold a registry or a use of one. */
const INDEXED = /\.(?:rs|md|stderr|ftl)$/;
const SKIPPED = /^(?:target$|node_modules$|\.)/;

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isIndexed(file: string): boolean {
  return INDEXED.test(file);
}

/** Whether a walk from `root` would pass the folder that holds `file`, as far as names tell. */
export function isWalked(root: string, file: string): boolean {
  const folder = root.endsWith(path.sep) ? root : root + path.sep;
  if (!file.startsWith(folder)) return file === root;
  const folders = file.slice(folder.length).split(path.sep).slice(0, -1);
  return !folders.some((name) => SKIPPED.test(name));
}

/** The indexed files in a folder, or the one file named. Links to folders are not followed, since they can loop. */
export function* walk(root: string): Work<string[]> {
  if (!statOf(root)?.isDirectory()) return [root];
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const children = childrenOf(folder);
    // The mark of a build folder, whatever its name.
    if (folder !== root && children.some(({ name }) => name === "CACHEDIR.TAG")) continue;
    const parent = folder.endsWith(path.sep) ? folder : folder + path.sep;
    for (const child of children) {
      if (!child.isDirectory()) {
        if (isIndexed(child.name)) files.push(parent + child.name);
      } else if (!SKIPPED.test(child.name)) folders.push(parent + child.name);
    }
    yield;
  }
  return files;
}

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It has just been deleted, or belongs to someone else.
    return [];
  }
}
