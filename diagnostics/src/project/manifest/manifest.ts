import { parse } from "smol-toml";

export type DependencyKind = "normal" | "dev" | "build";

/** One entry of a table of dependencies, as it is written. */
export interface Requirement {
  /** Its key in the table, which features name. */
  key: string;
  /** The package's name, which differs from the key where it is renamed. */
  package: string;
  kind: DependencyKind;
  /** The keys that lead to its table: `["target", "cfg(unix)", "dependencies"]`. */
  table: string[];
  version?: string;
  path?: string;
  features: string[];
  hasDefaults: boolean;
  isOptional: boolean;
  /** It says `workspace = true`. */
  isInherited: boolean;
}

/** What fixes need to know of a Cargo.toml. */
export interface Manifest {
  name?: string;
  /** Absent where the manifest names none, which means 2015. */
  edition?: number | "inherited";
  requirements: Requirement[];
  /** With those that optional dependencies imply. */
  features: Map<string, string[]>;
  /** The features that only an optional dependency implies. */
  impliedFeatures: Set<string>;
  workspace?: { edition?: number; requirements: Requirement[] };
}

type Table = Record<string, unknown>;

export const TABLE_OF_KIND = { normal: "dependencies", dev: "dev-dependencies", build: "build-dependencies" } as const;

export function isManifest(file: string): boolean {
  return /(^|[\\/])Cargo\.toml$/.test(file);
}

/** Text that is no TOML gives an empty manifest. */
export function readManifest(text: string | undefined): Manifest {
  const top = parseOrEmpty(text ?? "");
  const own = tableOf(top.package ?? top.project);
  const requirements = [
    ...requirementsIn(top, []),
    ...Object.entries(tableOf(top.target)).flatMap(([name, table]) => requirementsIn(tableOf(table), ["target", name])),
  ];
  const features = new Map(Object.entries(tableOf(top.features)).map(([name, list]) => [name, textsOf(list)]));
  const named = new Set([...features.values()].flat());
  const implied = requirements
    .filter(({ key, isOptional }) => isOptional && !named.has(`dep:${key}`) && !features.has(key))
    .map(({ key }) => key);
  for (const key of implied) features.set(key, [`dep:${key}`]);
  const workspace = tableOf(top.workspace);
  return {
    name: textOf(own.name),
    edition: tableOf(own.edition).workspace === true ? "inherited" : editionOf(own),
    requirements,
    features,
    impliedFeatures: new Set(implied),
    workspace:
      top.workspace === undefined
        ? undefined
        : { edition: editionOf(tableOf(workspace.package)), requirements: requirementsIn(workspace, ["workspace"]) },
  };
}

/** The name that code has for a package or a key. */
export function crateNameOf(name: string): string {
  return name.replaceAll("-", "_");
}

function requirementsIn(holder: Table, above: readonly string[]): Requirement[] {
  return Object.entries(holder).flatMap(([title, table]) => {
    const match = /^(?:(dev|build)[-_])?dependencies$/.exec(title);
    if (!match) return [];
    return Object.entries(tableOf(table)).map(([key, value]): Requirement => {
      const entry = tableOf(value);
      return {
        key,
        package: textOf(entry.package) ?? key,
        kind: (match[1] ?? "normal") as DependencyKind,
        table: [...above, title],
        version: textOf(value) ?? textOf(entry.version),
        path: textOf(entry.path),
        features: textsOf(entry.features),
        hasDefaults: (entry["default-features"] ?? entry.default_features) !== false,
        isOptional: entry.optional === true,
        isInherited: entry.workspace === true,
      };
    });
  });
}

function parseOrEmpty(text: string): Table {
  try {
    return parse(text);
  } catch {
    return {};
  }
}

function editionOf({ edition }: Table): number | undefined {
  return typeof edition === "string" ? Number(edition) : undefined;
}

function tableOf(value: unknown): Table {
  return typeof value === "object" && value !== null ? (value as Table) : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((each) => typeof each === "string") : [];
}
