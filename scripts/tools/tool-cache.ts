// Tools that the tests need are large, so they live in a cache folder that all clones share.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";

export const TOOL_CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "errata-dev");

export function toolFolder(name: string): string {
  return path.join(TOOL_CACHE, name);
}

/**
 * The tool's folder, which is whole or absent, even when a run is interrupted or two runs race.
 *
 * @param install creates and fills `draft`; what it leaves beside it is removed
 */
export function cachedTool(name: string, install: (draft: string) => void): string {
  const folder = toolFolder(name);
  if (existsSync(folder)) return folder;
  console.error(`Fetching ${name} into ${TOOL_CACHE}. This happens once.`);
  mkdirSync(TOOL_CACHE, { recursive: true });
  const workplace = mkdtempSync(`${folder}-`);
  try {
    const draft = path.join(workplace, "draft");
    install(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(workplace, { recursive: true, force: true });
  }
  return folder;
}
