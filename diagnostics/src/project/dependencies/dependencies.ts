import { readManifest, type DependencyKind, type Manifest, type Requirement } from "../manifest/manifest";
import { Exports } from "./exports";
import type { BuiltPackage, DependencyHost } from "./host";
import { Package, type Dependency, type Graph } from "./package";

export interface ManifestTexts {
  read(file: string): string | undefined;
}

/** The code of one crate of the user's, and what it can name. */
export interface Dependent {
  package: Package;
  /** The table that has what this code needs. A test can use the normal dependencies too. */
  kind: DependencyKind;
  dependencies: Dependency[];
  /** The package's library, unless the code is a part of it. */
  ownLibrary?: string;
}

const KIND_OF_CRATE: Readonly<Record<string, DependencyKind>> = {
  "custom-build": "build",
  test: "dev",
  example: "dev",
  bench: "dev",
};

/** The project's packages, as cargo has built them for one state of the manifests. */
export class Dependencies implements Graph {
  readonly packages: Package[];
  readonly exports = new Exports();
  private lazyWorkspace: Manifest | undefined;

  constructor(
    readonly host: DependencyHost,
    built: readonly BuiltPackage[],
    private readonly texts: ManifestTexts,
  ) {
    this.packages = built.map((each) => new Package(each, this));
  }

  /** The manifest at the workspace's root. */
  get workspace(): Manifest {
    return (this.lazyWorkspace ??= readManifest(this.texts.read(this.host.workspace)));
  }

  get shared(): readonly Requirement[] {
    return this.workspace.workspace?.requirements ?? [];
  }

  readManifest({ manifest, isOwn }: BuiltPackage): string | undefined {
    return isOwn ? this.texts.read(manifest) : this.host.read(manifest);
  }

  /** The innermost package that holds the file. */
  packageAt(file: string): Package | undefined {
    return this.packages
      .filter(({ folder }) => file.startsWith(folder))
      .sort((a, b) => b.folder.length - a.folder.length)[0];
  }

  editionOf({ manifest: { edition } }: Package): number {
    return (edition === "inherited" ? this.workspace.workspace?.edition : edition) ?? 2015;
  }

  /**
   * @param crate the root file of the crate that was compiled
   * @param isTest whether the code is under `#[cfg(test)]`
   */
  dependentAt(file: string, crate = file, isTest = false): Dependent | undefined {
    const home = this.packageAt(crate);
    if (!home?.built.isOwn) return undefined;
    const kind = KIND_OF_CRATE[this.host.kindOfCrate(crate) ?? ""] ?? (isTest ? "dev" : "normal");
    const usable = kind === "dev" ? ["dev", "normal"] : [kind];
    const { library } = home.built;
    return {
      package: home,
      kind,
      dependencies: home.dependencies.filter(({ requirement }) => usable.includes(requirement.kind)),
      ownLibrary: kind === "build" || library?.root === crate ? undefined : library?.name,
    };
  }
}

/** Undefined for a file outside any package. */
export function dependenciesOf(
  sources: ManifestTexts & { dependencies?(manifests: ManifestTexts): Dependencies | undefined },
): Dependencies | undefined {
  return sources.dependencies?.(sources);
}
