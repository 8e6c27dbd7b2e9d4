import type { BuiltPackage } from "../../../diagnostics/src/project/dependencies/host";
import { crateNameOf } from "../../../diagnostics/src/project/manifest/manifest";
import { kindOf, type Member } from "../checks/cargo/layout/members";
import { canonicalPath } from "../system/files";

/** The part of cargo's messages that tells of a package. It sends an artifact for a fresh one too; an error has no features. */
export interface Artifact {
  package_id?: string;
  manifest_path?: string;
  target?: { name?: string; kind?: string[]; src_path?: string };
  features?: string[];
  filenames?: string[];
}

/** From `name 1.0.0 (source)`, `source#name@1.0.0` or `source/name#1.0.0`. */
export function nameAndVersionOf(id: string): { name: string; version: string } {
  const [, name = "", version = ""] = /^(\S+) (\S+) \(/.exec(id) ?? /([^#/]+?)(?:\?[^#]*)?[#@]([^#@]+)$/.exec(id) ?? [];
  return { name, version };
}

/**
 * The libraries of a check. They come from its own output, which costs no process and, unlike `cargo metadata`, needs no
 * package that the check did not download, and gives the features that each was really built with.
 */
export class BuiltPackages {
  private readonly byManifest = new Map<string, BuiltPackage>();

  get all(): BuiltPackage[] {
    return [...this.byManifest.values()];
  }

  /** @param resolve gives the user's own name for a file of a mirror */
  add(artifact: Artifact, resolve: (file: string) => string): void {
    const { package_id = "", manifest_path, target, features = [], filenames = [] } = artifact;
    const kind = kindOf(target?.kind ?? []);
    const [isOwn, isLibrary] = [package_id.includes("path+file:"), kind === "lib" || kind === "proc-macro"];
    if (!manifest_path || !target?.name || !target.src_path || !(isLibrary || (isOwn && kind === "bin"))) return;
    const [manifest, root] = [manifest_path, target.src_path].map((file) => (isOwn ? resolve(file) : file));
    // What macros and build scripts use is built in full, with features of its own. The code sees the one that is checked.
    const isChecked = filenames.length > 0 && filenames.every((file) => file.endsWith(".rmeta"));
    if (!manifest || !root || (this.byManifest.has(manifest) && !(isChecked && isLibrary))) return;
    const library = isLibrary ? { name: crateNameOf(target.name), root, isMacros: kind === "proc-macro" } : undefined;
    this.byManifest.set(manifest, { manifest, ...nameAndVersionOf(package_id), library, features, isOwn });
  }

  /** The features of a package that failed show only in its compiler's arguments. */
  addFailedRun(manifest: string, args: readonly string[]): void {
    const built = this.byManifest.get(manifest);
    const features = args.flatMap((argument) => /^feature="(.+)"$/.exec(argument)?.[1] ?? []);
    if (built?.isOwn) this.byManifest.set(manifest, { ...built, features });
  }
}

/** With the members that have no library, or one that failed. */
export function withMembers(built: readonly BuiltPackage[], members: readonly Member[]): BuiltPackage[] {
  const ofMembers = members.map(({ name, declared, targets }): BuiltPackage => {
    const target = targets.find(({ kind }) => kind === "lib" || kind === "proc-macro");
    return {
      manifest: canonicalPath(declared.manifest_path),
      name,
      version: nameAndVersionOf(declared.id).version,
      library: target && { name: crateNameOf(target.name), root: target.rootFile, isMacros: target.kind !== "lib" },
      features: [],
      isOwn: true,
    };
  });
  return distinctPackages([...ofMembers, ...built]);
}

/** The last of each wins. */
export function distinctPackages(built: readonly BuiltPackage[]): BuiltPackage[] {
  return [...new Map(built.map((each) => [each.manifest, each])).values()];
}
