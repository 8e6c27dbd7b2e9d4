import type { Dependent } from "../../project/dependencies/dependencies";
import type { Enabling } from "../../project/dependencies/features";
import type { Release } from "../../project/dependencies/host";
import type { Dependency, Package } from "../../project/dependencies/package";
import type { Found } from "../../project/dependencies/resolution";
import type { Requirement } from "../../project/manifest/manifest";

/** What Cargo.toml lacks, where that is why the code has an error. */
export type Gap = MissingFeature | MissingPackage | OldEdition | TwoVersions;

interface Common {
  dependent: Dependent;
  /** False where the index only has a hint, or the code may mean something else. Such a gap is tried, and not told. */
  isCertain: boolean;
}

export interface MissingFeature extends Common {
  kind: "missing-feature";
  /** Any one would do, as far as the index can tell. The smallest comes first. */
  ways: [Enabling, ...Enabling[]];
  /** What is behind it: a path or a method, or the `impl` of a trait. */
  subject?: { name: string; isMacro?: boolean } | { type: string; trait: string };
  /** Where the gate is. */
  found?: Found;
  /** The ways do different things, so choosing one is a guess. */
  isChoice?: boolean;
}

export interface MissingPackage extends Common {
  kind: "missing-package";
  crate: string;
  source:
    | { from: "member"; package: Package }
    /** `table` is another table of the same manifest, and `sibling` the manifest of another member. */
    | { from: "workspace" | "table"; requirement: Requirement }
    | { from: "sibling"; requirement: Requirement; package: Package }
    | { from: "optional"; requirement: Requirement }
    | { from: "lock"; release: Release; package?: Package }
    | { from: "registry"; isWellKnown: boolean };
}

export interface OldEdition extends Common {
  kind: "old-edition";
  has: number;
  needs: number;
  isWritten: boolean;
}

export interface TwoVersions extends Common {
  kind: "two-versions";
  /** The dependency that this package asks for, and the other version of it. */
  ours: Dependency & { package: Package };
  other: Package;
}

/** Equal for the errors that one change to Cargo.toml mends. */
export function gapKey(gap: Gap): string {
  switch (gap.kind) {
    case "missing-feature": {
      const [{ dependency, features }] = gap.ways;
      return `${dependency.crate}/${features.toSorted().join("+")}`;
    }
    case "missing-package":
      return gap.crate;
    case "old-edition":
      return gap.dependent.package.name;
    case "two-versions":
      return gap.other.name;
  }
}

export function isSameGap(a: Gap, b: Gap): boolean {
  return a.kind === b.kind && a.dependent.package === b.dependent.package && gapKey(a) === gapKey(b);
}
