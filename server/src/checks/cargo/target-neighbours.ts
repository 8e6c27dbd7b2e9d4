// Some build scripts find the project by climbing from `OUT_DIR`, and Errata's target directories lie in its
// cache. For those, links to the project's files stand beside the target directory.
import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { entriesOf } from "../../system/files";
import { currentHost, directoryLinkType } from "../../system/platform";
import { readSavedText } from "../disk-sources";
import { isStoreName } from "../project-store";
import type { Members } from "./layout/members";

const CLIMBS = /\bancestors\(|\bparent\(|\.pop\(|"\.\.["/]|\/\.\./;

export function climbsFromOutDirectory({ targets }: Members): boolean {
  const scripts = targets
    .filter(({ kind }) => kind === "custom-build")
    .map(({ rootFile }) => readSavedText(rootFile) ?? "");
  return scripts.some((text) => text.includes("OUT_DIR") && CLIMBS.test(text));
}

/** @param root the workspace's for the check's target directory, and the mirror's for that of trials */
export function linkBeside(target: string, root: string): void {
  const folder = path.dirname(target);
  mkdirSync(folder, { recursive: true });
  for (const entry of entriesOf(root).filter(({ name }) => !isStoreName(name))) {
    try {
      const type = entry.isDirectory() ? directoryLinkType(currentHost()) : "file";
      symlinkSync(path.join(root, entry.name), path.join(folder, entry.name), type);
    } catch {
      // It is there from an earlier check, or this system makes no links.
    }
  }
}
