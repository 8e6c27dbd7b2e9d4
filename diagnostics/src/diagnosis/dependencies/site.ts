import { placesOf, type Problem } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import { dependenciesOf, type Dependencies, type Dependent } from "../../project/dependencies/dependencies";
import type { Dependency, Package } from "../../project/dependencies/package";
import { UserFile, type WrittenPath } from "../../project/dependencies/user-file";
import { baseNameOf, folderOf } from "../../project/changes/paths";
import { escapePattern } from "../../syntax/items";

/** A place in a Cargo package of the user's, with what its code can name. */
export interface Site {
  dependencies: Dependencies;
  dependent: Dependent;
  code: UserFile;
  sites: Sites;
}

/** A path into a dependency, without the crate's name. */
export interface ForeignPath {
  dependency: Dependency & { package: Package };
  steps: string[];
}

/** Reads each of the user's files once. */
export class Sites {
  private readonly files = new Map<string, UserFile>();

  constructor(readonly sources: Sources) {}

  /** Undefined outside the user's packages. */
  of({ file, span, crate }: Pick<Problem, "file" | "span" | "crate">): Site | undefined {
    const dependencies = dependenciesOf(this.sources);
    if (!dependencies || !span || !file.endsWith(".rs") || !dependencies.dependentAt(file, crate)) return undefined;
    const code = this.fileAt(file);
    const dependent = dependencies.dependentAt(file, crate, code.isTestAt(span.start) || this.isTestFile(file));
    return dependent && { dependencies, dependent, code, sites: this };
  }

  fileAt(file: string): UserFile {
    const known = this.files.get(file) ?? new UserFile(file, this.sources.read(file) ?? "");
    this.files.set(file, known);
    return known;
  }

  /** The package's files whose text matches. */
  filesMatching(home: Package, pattern: RegExp): string[] {
    const dependencies = dependenciesOf(this.sources);
    return this.sources
      .files()
      .filter((file) => file.startsWith(home.folder) && pattern.test(this.sources.read(file) ?? ""))
      .filter((file) => dependencies?.packageAt(file) === home);
  }

  /** Where the package defines a type of that name; the site's own file first. */
  definitionOf({ dependent, code }: Site, type: string): { code: UserFile; at: number } | undefined {
    if (!/^\w+$/.test(type)) return undefined;
    const pattern = new RegExp(`^[^/\\n]*\\b(struct|enum|union)\\s+${type}\\b`, "m");
    const files = this.filesMatching(dependent.package, pattern);
    const file = files.includes(code.file) ? code.file : files[0];
    const match = file === undefined ? null : pattern.exec(this.sources.read(file) ?? "");
    return file && match ? { code: this.fileAt(file), at: match.index + match[0].length - 1 } : undefined;
  }

  /** Whether the `mod` that declares it is under `#[cfg(test)]`. */
  private isTestFile(file: string): boolean {
    const stem = baseNameOf(file) === "mod.rs" ? folderOf(file).slice(0, -1) : file.replace(/\.rs$/, "");
    const folder = folderOf(stem);
    const declaration = new RegExp(`#\\[cfg\\(test\\)\\]\\s*(pub\\S* )?mod ${escapePattern(baseNameOf(stem))};`);
    const parents = [`${folder}lib.rs`, `${folder}main.rs`, `${folder}mod.rs`, `${folder.slice(0, -1)}.rs`];
    return parents.some((parent) => declaration.test(this.sources.read(parent) ?? ""));
  }
}

/** The paths that the compiler points at. One error may be about several imports. */
export function markedPaths({ code }: Site, problem: Problem): WrittenPath[] {
  const places = placesOf(problem).filter(({ primary, file }) => primary && file === code.file);
  return (places.length > 0 ? places : [problem.span ?? []].flat()).flatMap((place) => code.pathsAt(place));
}

/** Where a written path may lead in the dependencies. */
export function foreignPaths({ dependent, code }: Site, path: WrittenPath): ForeignPath[] {
  return code.meaningsOf(path).flatMap(([crate, ...steps]) => {
    const dependency = builtDependencies(dependent).find((each) => each.crate === crate);
    return dependency && steps.length > 0 ? { dependency, steps } : [];
  });
}

/** One for each crate that the code can name. */
export function builtDependencies({ dependencies }: Dependent): (Dependency & { package: Package })[] {
  return dependencies.filter(
    (each, at): each is Dependency & { package: Package } =>
      each.package !== undefined &&
      dependencies.findIndex(({ crate, package: built }) => built && crate === each.crate) === at,
  );
}
