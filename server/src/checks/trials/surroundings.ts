import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { canonicalPath, entriesOf, isWithin, statOf, upwardsFrom } from "../../system/files";
import { currentHost, homeDirectory } from "../../system/platform";
import { readSavedText } from "../disk-sources";
import type { MirrorTree } from "./mirror-tree";

const LEVELS_WITHOUT_REPOSITORY = 3;
/** Enough for git to name the commit and compare with it. */
const GIT_FILES = ["HEAD", "config", "index", "packed-refs", "shallow", "commondir"];
const GIT_FOLDERS = ["refs", "reftable"];

/** The folder and those above it, short of any that holds more than projects: the home or the temporary folder. */
function privateFoldersFrom(root: string): string[] {
  const shared = [homeDirectory(currentHost()), os.tmpdir()].filter(Boolean).map(canonicalPath);
  return upwardsFrom(root).filter((folder) => !shared.some((other) => isWithin(folder, other)));
}

function repositoryOf(root: string): string | undefined {
  return upwardsFrom(root).find((folder) => existsSync(path.join(folder, ".git")));
}

/** From the project's root up to its repository's, nearest first. */
export function repositoryFolders(root: string): string[] {
  const top = repositoryOf(root);
  const folders = privateFoldersFrom(root);
  return top && folders.includes(top) ? folders.filter((folder) => isWithin(top, folder)) : folders.slice(0, 1);
}

/** Where else a build may look, nearest first. */
export function surroundingFolders(root: string): string[] {
  const inRepository = repositoryFolders(root);
  const isInRepository = inRepository.includes(repositoryOf(root) ?? "");
  return isInRepository ? inRepository : privateFoldersFrom(root).slice(0, LEVELS_WITHOUT_REPOSITORY + 1);
}

/** Gives the mirror a git repository of its own, which borrows the real one's objects. git never writes to those. */
export function copyRepository(tree: MirrorTree, root: string): void {
  const top = repositoryOf(root);
  if (!top) return;
  const mark = path.join(top, ".git");
  // In a worktree or a submodule it is a file that names the folder.
  const named = /^gitdir: (.*)/.exec(readSavedText(mark) ?? "")?.[1];
  const own = canonicalPath(named ? path.resolve(top, named) : mark);
  const common = canonicalPath(path.resolve(own, readSavedText(path.join(own, "commondir"))?.trim() ?? "."));
  if (own !== mark) tree.write(mark, `gitdir: ${tree.pathOf(own)}\n`);
  for (const folder of new Set([own, common])) {
    for (const name of GIT_FILES) tree.copy(path.join(folder, name));
    for (const name of GIT_FOLDERS) copyFolder(tree, path.join(folder, name));
  }
  if (own !== common) tree.write(path.join(own, "commondir"), `${tree.pathOf(common)}\n`);
  const objects = path.join(common, "objects");
  tree.write(path.join(objects, "info", "alternates"), `${objects}\n`);
}

function copyFolder(tree: MirrorTree, folder: string): void {
  if (statOf(folder)?.isDirectory()) tree.makeDirectory(folder);
  for (const entry of entriesOf(folder)) {
    if (entry.isDirectory()) copyFolder(tree, path.join(folder, entry.name));
    else if (entry.isFile()) tree.copy(path.join(folder, entry.name));
  }
}
