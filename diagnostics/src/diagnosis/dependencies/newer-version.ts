// What has become of a name that a dependency no longer has where the code looks for it.
import { distinctItems, type Export } from "../../project/dependencies/exports";
import type { Dependency, Package } from "../../project/dependencies/package";
import { isAvailable, resolvePath } from "../../project/dependencies/resolution";
import { successorsOf, type Successor } from "../../project/dependencies/successors";
import type { WrittenPath } from "../../project/dependencies/user-file";
import { innerType } from "../causes/shared-facts";
import type { Diagnosis, DiagnosisOf } from "../diagnosis";
import { builtDependencies, foreignPaths, markedPaths, type Site } from "./site";

export interface Move {
  path: WrittenPath;
  homes: Export[];
  /** The steps after the item's name. */
  rest: string[];
}

export interface Rename {
  dependency: Dependency & { package: Package };
  successors: Successor[];
}

/** For each path of the error, where else the same dependency has its item. */
export function movesOf(site: Site, { problem }: Diagnosis): Move[] {
  return markedPaths(site, problem).flatMap((path) => newHomesOf(site, path) ?? []);
}

export function renamesOf(site: Site, diagnosis: DiagnosisOf<"unknown-name">): Rename[] {
  const { exports } = site.dependencies;
  // A method that a trait still has is only not imported.
  const owners = ownersOf(site, diagnosis).filter(
    (each) => !exports.traitsWith(each, diagnosis.name).some(isAvailable),
  );
  return owners
    .map((dependency) => ({ dependency, successors: successorsOf(dependency.package, diagnosis.name) }))
    .filter(({ successors }) => successors.length > 0);
}

function newHomesOf(site: Site, path: WrittenPath): Move | undefined {
  const [foreign] = foreignPaths(site, path).filter(({ steps }) => steps.length >= path.steps.length - 1);
  if (!foreign || path.imports === "*") return undefined;
  const { dependency, steps } = foreign;
  const resolved = resolvePath(dependency.package, steps).filter((all) =>
    all.some(({ isSpeculative }) => !isSpeculative),
  );
  const isInModule = resolved.at(-1)?.some(({ item }) => item.kind === "module") ?? true;
  if (resolved.length === steps.length || !isInModule) return undefined;
  const isCapital = (step: string, at: number): boolean => at >= resolved.length && /^\p{Lu}/u.test(step);
  const itemAt = steps.some(isCapital) ? steps.findIndex(isCapital) : steps.length - 1;
  const all = distinctItems(site.dependencies.exports.named(dependency, steps[itemAt] ?? "")).filter(
    (found) => !found.isDiscouraged,
  );
  // A trait and its derive are one path.
  const distinct = all.filter((found, at) => all.findIndex((other) => other.path.join() === found.path.join()) === at);
  const homes = distinct.some(isAvailable) ? distinct.filter(isAvailable) : distinct;
  return homes.length > 0 ? { path, homes, rest: steps.slice(itemAt + 1) } : undefined;
}

/** The dependency that a path leads into, or that has the type whose method is missing. */
function ownersOf(
  site: Site,
  { problem, owner, namespace }: DiagnosisOf<"unknown-name">,
): (Dependency & { package: Package })[] {
  const written = markedPaths(site, problem).filter(({ steps }) => steps.length > 1);
  const named = written.flatMap((path) => foreignPaths(site, path)).map(({ dependency }) => dependency);
  if (named.length > 0 || !owner || namespace !== "method") return named.slice(0, 1);
  const type = innerType(owner).name;
  const isImportedFrom = (crate: string): boolean => site.code.imports.some(({ path }) => path[0]?.text === crate);
  const hasType = (library: Package): boolean => library.family.some((member) => member.defines(type, "type"));
  // The method may be that of an extension trait, on any type.
  return builtDependencies(site.dependent).filter((each) => isImportedFrom(each.crate) || hasType(each.package));
}
