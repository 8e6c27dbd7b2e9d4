import { folderOf, inFolder } from "../changes/paths";
import { crateNameOf, readManifest, type Manifest, type Requirement } from "../manifest/manifest";
import type { BuiltPackage, DependencyHost } from "./host";
import type { Item, ItemKind, Outline } from "./outline/item";
import { compareVersions, seriesOf } from "./versions";

/** A requirement of a package, with what cargo has taken for it. */
export interface Dependency {
  /** Its name in code. */
  crate: string;
  requirement: Requirement;
  /** Absent where nothing has needed it: it is optional, or for another platform. */
  package?: Package;
}

export interface Graph {
  readonly host: DependencyHost;
  readonly packages: readonly Package[];
  /** The entries of `[workspace.dependencies]`. */
  readonly shared: readonly Requirement[];
  /** A manifest of the user's may be unsaved, or changed by a fix. */
  readManifest(built: BuiltPackage): string | undefined;
}

/** One package of the project's graph. Its manifest and its source are read when they are first asked for. */
export class Package {
  readonly enabled: ReadonlySet<string>;
  private lazyManifest: Manifest | undefined;
  private lazyDependencies: Dependency[] | undefined;
  private lazyOutline: Outline | undefined;
  private lazyFamily: Package[] | undefined;
  private byName: Map<string, Item[]> | undefined;

  constructor(
    readonly built: BuiltPackage,
    private readonly graph: Graph,
  ) {
    this.enabled = new Set(built.features);
  }

  get name(): string {
    return this.built.name;
  }

  get folder(): string {
    return folderOf(this.built.manifest);
  }

  get manifest(): Manifest {
    return (this.lazyManifest ??= readManifest(this.graph.readManifest(this.built)));
  }

  get dependencies(): Dependency[] {
    return (this.lazyDependencies ??= this.manifest.requirements
      .filter(({ kind }) => kind === "normal" || this.built.isOwn)
      .map((requirement) => this.resolved(requirement)));
  }

  /** Itself, and the crates whose items it exports. */
  get family(): Package[] {
    if (this.lazyFamily) return this.lazyFamily;
    const reached = new Set<Package>([this]);
    for (const member of reached) for (const other of member.reexported) reached.add(other);
    return (this.lazyFamily = [...reached]);
  }

  get reexported(): Package[] {
    const { importRoots } = this.outline;
    return this.dependencies.flatMap(({ crate, requirement, package: other }) =>
      other && requirement.kind === "normal" && importRoots.includes(crate) ? other : [],
    );
  }

  mentions(name: string): boolean {
    return this.outline.names.includes(` ${name} `);
  }

  /** The globs are named `*`. */
  itemsNamed(name: string): readonly Item[] {
    if (!this.mentions(name)) return [];
    if (!this.byName) {
      this.byName = new Map();
      for (const item of this.items) {
        const namesakes = this.byName.get(item.name);
        if (namesakes) namesakes.push(item);
        else this.byName.set(item.name, [item]);
      }
    }
    return this.byName.get(name) ?? [];
  }

  defines(name: string, ...kinds: ItemKind[]): boolean {
    return this.itemsNamed(name).some(({ kind }) => kinds.includes(kind));
  }

  get items(): readonly Item[] {
    return this.outline.items();
  }

  fileOf(item: Item): string {
    return inFolder(this.folder, this.outline.files[item.file] ?? "");
  }

  read(file: string): string | undefined {
    return this.graph.host.read(file);
  }

  private get outline(): Outline {
    return (this.lazyOutline ??= this.graph.host.outline(this.built));
  }

  private resolved(requirement: Requirement): Dependency {
    const shared = requirement.isInherited ? this.graph.shared.find(({ key }) => key === requirement.key) : undefined;
    const { package: name, version = "", path } = shared ?? requirement;
    const namesakes = this.graph.packages
      .filter((other) => other.name === name && other !== this && other.built.library)
      .sort((a, b) => compareVersions(b.built.version, a.built.version));
    const isRange = /[<>*,]/.test(version) || version === "";
    const home = path === undefined ? undefined : inFolder(this.folder, `${path}/Cargo.toml`);
    const taken =
      namesakes.find(({ built }) => built.manifest === home) ??
      (home === undefined ? undefined : namesakes.find(({ built }) => built.isOwn)) ??
      namesakes.find(({ built }) => isRange || `${seriesOf(built.version)}.`.startsWith(`${seriesOf(version)}.`));
    const isRenamed = name !== requirement.key;
    const crate = (isRenamed ? undefined : taken?.built.library?.name) ?? requirement.key;
    return { crate: crateNameOf(crate), requirement: { ...requirement, package: name }, package: taken };
  }
}
