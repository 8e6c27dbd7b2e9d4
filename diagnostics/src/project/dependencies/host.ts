import type { Outline } from "./outline/item";

/** A library that cargo has built for the project, or one of the user's packages. */
export interface BuiltPackage {
  /** Its Cargo.toml, which tells it from every other. */
  manifest: string;
  name: string;
  version: string;
  /** Absent for a package of programs alone. */
  library?: { name: string; root: string; isMacros: boolean };
  /** Those that it was built with. */
  features: readonly string[];
  /** False for a downloaded or vendored one. */
  isOwn: boolean;
}

/** The newest version of a package in the registry. */
export interface Release {
  name: string;
  version: string;
}

/** The input and output that the index needs. The server does it. */
export interface DependencyHost {
  /** The Cargo.toml at the root of the workspace. */
  readonly workspace: string;
  /** What the crate with this root file is: `lib`, `bin`, `test`, `example`, `bench`, `custom-build` or `proc-macro`. */
  kindOfCrate(root: string): string | undefined;
  /** A file of any package. */
  read(file: string): string | undefined;
  outline(library: BuiltPackage): Outline;
  /** The registry's packages that Cargo.lock names. */
  locked(): readonly Release[];
  /**
   * What the registry has for the name of a crate, or null if nothing.
   * Undefined until the user has agreed to add it, because nobody asks the registry before that.
   */
  release(crate: string): Release | null | undefined;
}
