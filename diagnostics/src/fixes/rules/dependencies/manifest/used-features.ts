import type { MissingPackage } from "../../../../diagnosis/dependencies/gap";
import type { Sites } from "../../../../diagnosis/dependencies/site";
import { effectOf, smallestEnabling } from "../../../../project/dependencies/features";
import { isOpen } from "../../../../project/dependencies/outline/gate";
import type { Package } from "../../../../project/dependencies/package";
import { resolvePath, type Found, type Need } from "../../../../project/dependencies/resolution";
import { readManifest } from "../../../../project/manifest/manifest";

const MOST_FILES = 40;

/**
 * The features that the package's code takes from a crate that has not been built for it. No trial can tell: a feature
 * that another package enables is on for all, until that package is left out of a build.
 */
export function featuresUsed(
  { crate, dependent }: Pick<MissingPackage, "crate" | "dependent">,
  sites: Sites,
  library: Package | undefined,
  hasDefaults: boolean,
): string[] {
  const [requirement] = readManifest(`dependencies.${crate} = "*"`).requirements;
  if (!library || !requirement) return [];
  const defaults = effectOf(library, hasDefaults ? "default" : "");
  // What the crate itself asks of those below it is not known apart from what others do.
  const enabled = (each: Package): ReadonlySet<string> =>
    each === library ? (defaults.get(each) ?? new Set()) : each.enabled;
  const isThere = ({ needs }: Found): boolean => needs.every((need) => isOpen(need.gate, enabled(need.package)));
  const isBuilt = ({ needs }: Found): boolean => needs.every((need) => isOpen(need.gate, need.package.enabled));
  const needs: Need[] = [];
  for (const file of sites.filesMatching(dependent.package, new RegExp(`\\b${crate}::`)).slice(0, MOST_FILES)) {
    const code = sites.fileAt(file);
    const imports = code.imports.map(({ path, name }) => ({ steps: path, imports: name }));
    for (const path of [...imports, ...code.paths]) {
      const [first] = path.steps;
      const steps = code.meaningsOf(path).find(([root]) => root === crate && (path.steps.length > 1 || !path.imports));
      if (!steps || !first) continue;
      const isMacro = code.macrosAround(first.start).some((macro) => macro.steps[0] === first);
      const meanings = (resolvePath(library, steps.slice(1)).at(-1) ?? []).filter(
        ({ item, isSpeculative }) => !isSpeculative && !(isMacro && item.kind === "trait"),
      );
      if (!meanings.some(isThere)) needs.push(...((meanings.find(isBuilt) ?? meanings[0])?.needs ?? []));
    }
  }
  const distinct = needs.filter((need, at) => needs.findIndex(({ gate }) => gate === need.gate) === at);
  return smallestEnabling({ crate, requirement, package: library }, distinct, enabled)?.features.toSorted() ?? [];
}
