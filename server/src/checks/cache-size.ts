import { lstat, readdir, rm } from "node:fs/promises";
import path from "node:path";
import { statOf } from "../system/files";
import { MEGABYTE } from "../system/limits";
import { namesIn } from "../system/scratch";
import { projectsDirectory, usersOf } from "./project-store";

async function sizeOf(file: string): Promise<number> {
  const stat = await lstat(file).catch(() => undefined);
  // Trials and the check share their dependencies by hard links.
  if (!stat?.isDirectory()) return stat ? Math.ceil(stat.size / Math.max(stat.nlink, 1)) : 0;
  let size = 0;
  for (const name of await readdir(file).catch(() => [])) size += await sizeOf(path.join(file, name));
  return size;
}

async function projectFolders(): Promise<{ folder: string; size: number }[]> {
  const folders = namesIn(projectsDirectory()).map((name) => path.join(projectsDirectory(), name));
  const oldestFirst = folders.toSorted((a, b) => (statOf(a)?.mtimeMs ?? 0) - (statOf(b)?.mtimeMs ?? 0));
  const sized = [];
  for (const folder of oldestFirst) sized.push({ folder, size: await sizeOf(folder) });
  return sized;
}

async function removed(folder: string): Promise<boolean> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 }).then(
    () => true,
    () => false,
  );
}

/**
 * Removes the least recently used projects until the rest fit, and returns their megabytes.
 * A project that is open stays, since removing it would only make the next check build it again.
 */
export async function trimCaches(maxMegabytes: number): Promise<number> {
  const folders = await projectFolders();
  let total = folders.reduce((sum, { size }) => sum + size, 0);
  for (const { folder, size } of folders) {
    if (total > maxMegabytes * MEGABYTE && usersOf(folder).length === 0 && (await removed(folder))) total -= size;
  }
  return Math.ceil(total / MEGABYTE);
}

/** Removes every target directory and mirror that no other process uses. Returns the bytes freed. */
export async function clearCaches(): Promise<number> {
  let freed = 0;
  for (const { folder, size } of await projectFolders()) {
    if (usersOf(folder).every((pid) => pid === process.pid) && (await removed(folder))) freed += size;
  }
  return freed;
}
