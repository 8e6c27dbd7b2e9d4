import path from "node:path";
import type { Texts } from "../../../../../diagnostics/src/compiler/edits";
import { lockedReleases } from "../../../dependencies/lock-file";
import { canonicalPath } from "../../../system/files";
import { isManifest } from "../../paths";
import { NeedsConsent } from "../../trials/untriable";
import { parseTable, tablesIn, type Table } from "../layout/configuration";
import type { SavedCheck } from "../saved-check";

const DEPENDENCY_TABLE = /^((dev|build)[-_])?dependencies$/;

interface Dependency {
  name: string;
  /** Tells apart packages of one name: a folder, a repository or a registry. */
  identity: string;
}

/**
 * Throws if the changed manifests name a package that the project does not have. Building one runs its code,
 * and a mistyped name may belong to anyone. What a known package's features pull in is part of that package.
 */
export function requireConsent({ sources, manifests, directories, plan }: SavedCheck, changed: Texts): void {
  const asked = [...changed].filter(([file]) => isManifest(file)).flatMap(([file, text]) => dependenciesIn(file, text));
  if (asked.length === 0) return;
  const known = new Set([
    ...directories,
    ...manifests.flatMap((file) => dependenciesIn(file, sources.read(file))).map(({ identity }) => identity),
    ...lockedReleases(sources.read(path.join(plan.members.root, "Cargo.lock"))).map(({ name }) => identityOf(name)),
  ]);
  const added = asked.filter(({ identity }) => !known.has(identity));
  const refusal = new NeedsConsent([...new Set(added.map(({ name }) => name))]);
  // The user can only have agreed to a package of the default registry.
  const isFromRegistry = added.every(({ name, identity }) => identity === identityOf(name));
  const obstacle = isFromRegistry ? plan.dependencies.releases.obstacleTo(refusal) : refusal;
  if (obstacle) throw obstacle;
}

function dependenciesIn(manifest: string, text: string | undefined): Dependency[] {
  const top = parseTable(text);
  const holders = [top, top.workspace, ...tablesIn(top.target).map(([, table]) => table)];
  const tables = [
    ...holders.flatMap((holder) => tablesIn(holder).filter(([key]) => DEPENDENCY_TABLE.test(key))),
    ...tablesIn(top.patch),
    ...tablesIn({ replace: top.replace }),
  ];
  return tables.flatMap(([, table]) =>
    Object.entries(table).flatMap(([key, value]) =>
      dependencyOf(manifest, key, typeof value === "object" ? (value as Table) : {}),
    ),
  );
}

function dependencyOf(manifest: string, key: string, entry: Table): Dependency[] {
  if (entry.workspace === true) return [];
  const name = typeof entry.package === "string" ? entry.package : key;
  if (typeof entry.path === "string")
    return [{ name, identity: canonicalPath(path.resolve(path.dirname(manifest), entry.path)) }];
  const source = [entry.git, entry.registry, entry["registry-index"]].find((value) => typeof value === "string");
  return [{ name, identity: identityOf(name, source) }];
}

function identityOf(name: string, source = ""): string {
  return `${name} ${source}`;
}
