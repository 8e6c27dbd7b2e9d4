// The items of the dependencies, as one place in the user's code can name them.
import { byPreference, distinctItems, type Export } from "../../project/dependencies/exports";
import type { ItemKind } from "../../project/dependencies/outline/item";
import type { Package } from "../../project/dependencies/package";
import { isAvailable, resolvePath } from "../../project/dependencies/resolution";
import type { Requirement } from "../../project/manifest/manifest";
import type { DiagnosisOf } from "../diagnosis";
import { builtDependencies, type Site } from "./site";

/** What a bare name can be, by where it stands. A `use` is an item that the index cannot see. */
const KINDS_BY_NAMESPACE: Readonly<Record<string, readonly ItemKind[]>> = {
  derive: ["derive", "use"],
  attribute: ["attribute", "use"],
  macro: ["macro", "use"],
  trait: ["trait", "use"],
  type: ["type", "trait", "use"],
  module: ["module", "type", "trait"],
  value: ["function", "constant", "type", "use"],
};

/** The dependencies, and the crates that they re-export. */
export function librariesOf({ dependent }: Site): Package[] {
  return [...new Set(builtDependencies(dependent).flatMap((each) => each.package.family))];
}

/** The best path to each item of that name in any dependency. A crate that the file uses already goes first. */
export function exportsNamed(site: Site, name: string): Export[] {
  return bestOf(
    site,
    builtDependencies(site.dependent).flatMap((each) => site.dependencies.exports.named(each, name)),
  );
}

export function traitsWith(site: Site, method: string): Export[] {
  return bestOf(
    site,
    builtDependencies(site.dependent).flatMap((each) => site.dependencies.exports.traitsWith(each, method)),
  );
}

function bestOf({ code }: Site, exports: Export[]): Export[] {
  const isUsed = ({ dependency }: Export): number =>
    Number(code.imports.some(({ path }) => path[0]?.text === dependency.crate));
  const isThere = (each: Export): number => Number(isAvailable(each));
  return distinctItems(exports.sort((a, b) => isThere(b) - isThere(a) || isUsed(b) - isUsed(a) || byPreference(a, b)));
}

/** Whether a path, as the user or the compiler writes it, leads to the item. */
export function leadsTo(
  { dependent }: Site,
  [crate, ...steps]: readonly string[],
  { item, dependency }: Export,
): boolean {
  const library =
    crate === dependent.ownLibrary
      ? dependent.package
      : builtDependencies(dependent).find((each) => each.crate === crate)?.package;
  const meanings = library && resolvePath(library, steps)[steps.length - 1];
  const isNamesake = (other: typeof item): boolean =>
    library === dependency.package && other.name === item.name && other.kind === "use";
  return meanings?.some((found) => found.item === item || isNamesake(found.item)) ?? false;
}

/** What an import could make of a bare name. */
export function itemsFor(site: Site, diagnosis: DiagnosisOf<"unknown-name" | "misused-name">): Export[] {
  const { name, at } = diagnosis;
  if (diagnosis.kind === "unknown-name" && diagnosis.owner) return [];
  const kinds = KINDS_BY_NAMESPACE[diagnosis.kind === "unknown-name" ? diagnosis.namespace : diagnosis.expected] ?? [];
  const isCalled = /^\s*(\(|::<)/.test(site.sites.sources.read(at.file)?.slice(at.end, at.end + 20) ?? "");
  // A missing variable is not a function of the same name in some crate, and a missing `T` is no crate's type.
  const isVariable = kinds.includes("function") && /^\p{Ll}/u.test(name) && !isCalled;
  if (isVariable || name.length < 2 || kinds.length === 0) return [];
  return [...ownExports(site, name), ...exportsNamed(site, name)].filter(({ item }) => kinds.includes(item.kind));
}

/** To a test, an example or a program, the package's own library is a dependency like any other. */
function ownExports({ dependent, dependencies }: Site, name: string): Export[] {
  const { ownLibrary: crate, package: library } = dependent;
  if (crate === undefined) return [];
  const requirement: Requirement = {
    ...{ key: library.name, package: library.name, kind: "normal", table: [], features: [] },
    ...{ hasDefaults: true, isOptional: false, isInherited: false },
  };
  return distinctItems(dependencies.exports.named({ crate, requirement, package: library }, name)).filter(isAvailable);
}

/** Whether the code at an offset of the site's file has it in scope, by name or through a glob. */
export function isImported(site: Site, found: Export, at: number): boolean {
  const name = found.path.at(-1) ?? "";
  return site.code.importsSeenAt(at).some(({ path, name: given }) => {
    const steps = path.map(({ text }) => text);
    return [name, "*", "_"].includes(given) && leadsTo(site, given === "*" ? [...steps, name] : steps, found);
  });
}
