import path from "node:path";
import { isWithin, upwardsFrom } from "../../../system/files";
import { readSavedText } from "../../disk-sources";
import type { CheckSettings } from "../../project";
import { hasOwnSetUp } from "./configuration";
import { Members, type Member } from "./members";
import { readMetadata } from "./metadata";

/** Where in a workspace the user would run cargo. That decides its configuration, toolchain and packages. */
export interface Standpoint {
  folder: string;
  manifest: string;
  /** The members that a whole check takes. */
  takes(members: Members): readonly Member[];
}

export function namesDefaultMembers(root: string): boolean {
  return /^\s*(workspace\.)?default-members\s*=/m.test(readSavedText(path.join(root, "Cargo.toml")) ?? "");
}

/** @param entry the Cargo.toml nearest to what is to be checked */
export async function findStandpoint(
  entry: string,
  settings: CheckSettings,
): Promise<{ standpoint: Standpoint; members: Members }> {
  const directory = path.dirname(entry);
  const members = new Members(await readMetadata({ manifest: entry, folder: directory, settings }));
  const { root } = members;

  const ownFolder = upwardsFrom(directory).find((folder) => !isWithin(folder, root) && hasOwnSetUp(folder));
  if (ownFolder) {
    const takes = ({ all }: Members): Member[] => all.filter((member) => isWithin(ownFolder, member.directory));
    const manifest = path.join(takes(members)[0]?.directory ?? directory, "Cargo.toml");
    return { standpoint: { folder: ownFolder, manifest, takes }, members };
  }

  const manifest = path.join(root, "Cargo.toml");
  const takes = ({ all }: Members): readonly Member[] =>
    namesDefaultMembers(root) ? all.filter((member) => member.isDefault) : all;
  const atRoot = { folder: root, manifest, takes };
  if (directory === root || !namesDefaultMembers(root)) return { standpoint: atRoot, members };

  const fromRoot = new Members(await readMetadata({ manifest, folder: root, settings }));
  if (fromRoot.at(directory)?.isDefault) return { standpoint: atRoot, members: fromRoot };
  const withUsers = (current: Members): Member[] => current.withDependents([directory]);
  return { standpoint: { folder: directory, manifest: entry, takes: withUsers }, members };
}
