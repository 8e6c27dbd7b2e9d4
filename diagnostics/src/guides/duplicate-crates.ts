interface Package {
  id: string;
  name: string;
  version: string;
  /** The name that the compiler knows it by. */
  crate: string;
  origin: string;
}

const MOST_DEPENDENTS = 4;

/**
 * Names each copy of the crate and the packages that depend on it.
 * @param cargoMetadata the parsed output of `cargo metadata --format-version 1`, with dependencies
 */
export function describeVersions(crateName: string, cargoMetadata: unknown): string | undefined {
  const packages = packagesOf(cargoMetadata);
  const copies = packages.filter(({ crate }) => crate === crateNameOf(crateName));
  if (copies.length < 2) return undefined;
  copies.sort((a, b) => a.version.localeCompare(b.version, "en", { numeric: true }));

  const byId = new Map(packages.map((each) => [each.id, each]));
  const dependents = dependentsById(cargoMetadata);
  const members = new Set(listAt(cargoMetadata, "workspace_members"));
  const nameOf = ({ id, name, version }: Package): string =>
    members.has(id) ? `\`${name}\`` : `\`${name}\` ${version}`;

  const clauses = copies.map((copy) => {
    const sharesVersion = copies.some((other) => other !== copy && other.version === copy.version);
    const subject = `\`${copy.name}\` ${copy.version}${sharesVersion ? ` (from ${copy.origin})` : ""}`;
    const users = (dependents.get(copy.id) ?? []).flatMap((id) => byId.get(id) ?? []);
    if (users.length === 0) return `${subject} is a member of this workspace`;
    // The user can change their own packages, so those are never cut from the list.
    users.sort((a, b) => Number(members.has(b.id)) - Number(members.has(a.id)));
    return `${subject} is pulled in by ${inWords(users.map(nameOf))}`;
  });
  return `${clauses.join("; ")}.`;
}

function packagesOf(metadata: unknown): Package[] {
  return listAt(metadata, "packages").map((raw) => {
    const library = listAt(raw, "targets").find((target) =>
      listAt(target, "kind").some((kind) => typeof kind === "string" && /lib$|^proc-macro$/.test(kind)),
    );
    return {
      id: textAt(raw, "id"),
      name: textAt(raw, "name"),
      version: textAt(raw, "version"),
      crate: crateNameOf(textAt(library, "name")),
      origin: textAt(raw, "source") || textAt(raw, "manifest_path"),
    };
  });
}

function dependentsById(metadata: unknown): Map<unknown, string[]> {
  const dependents = new Map<unknown, string[]>();
  for (const node of listAt(fieldOf(metadata, "resolve"), "nodes")) {
    for (const dependency of listAt(node, "dependencies")) {
      const users = dependents.get(dependency) ?? [];
      users.push(textAt(node, "id"));
      dependents.set(dependency, users);
    }
  }
  return dependents;
}

function crateNameOf(name: string): string {
  return name.replaceAll("-", "_");
}

function inWords(names: string[]): string {
  const others = names.length - MOST_DEPENDENTS;
  const shown = others > 1 ? [...names.slice(0, MOST_DEPENDENTS), `${others} others`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

function fieldOf(value: unknown, key: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[key];
}

function listAt(value: unknown, key: string): unknown[] {
  const field = fieldOf(value, key);
  return Array.isArray(field) ? field : [];
}

function textAt(value: unknown, key: string): string {
  const field = fieldOf(value, key);
  return typeof field === "string" ? field : "";
}
