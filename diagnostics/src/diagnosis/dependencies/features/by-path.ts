import type { ItemKind } from "../../../project/dependencies/outline/item";
import { isAvailable, resolvePath, type Found } from "../../../project/dependencies/resolution";
import type { WrittenPath } from "../../../project/dependencies/user-file";
import type { MissingFeature } from "../gap";
import { foreignPaths, type ForeignPath, type Site } from "../site";
import { featureGap } from "./ways";

interface GatedPath extends ForeignPath {
  /** Of its last step that the index knows. None is available. */
  meanings: Found[];
  /** Up to the first step that is not there. */
  name: string;
  isWhole: boolean;
}

const MACRO_KINDS: readonly ItemKind[] = ["derive", "attribute", "macro", "use"];

/**
 * The code names an item that the dependency has only with another feature.
 * @param isMacro a trait of the same name does not count
 */
export function featureByPaths(
  site: Site,
  paths: readonly WrittenPath[],
  isMacro: boolean,
): MissingFeature | undefined {
  const [first, ...others] = paths.flatMap((path) => gatedPath(site, path, isMacro) ?? []);
  if (!first) return undefined;
  const { dependency, meanings, name } = first;
  const alike = others
    .filter((other) => other.dependency === dependency)
    .flatMap((other) => other.meanings[0]?.needs ?? []);
  const leads = meanings.map((found) => ({ dependency, found, needs: [...found.needs, ...alike] }));
  // A crate that is not built may lack the name. The code asks for a macro, though, and that crate has the macros.
  const isCertain = meanings.some(({ isSpeculative }) => !isSpeculative) || isMacro || isUsedAsMacro(site, name);
  return featureGap(site, leads, { subject: { name, isMacro: isMacro && first.isWhole }, isCertain });
}

function gatedPath(site: Site, path: WrittenPath, isMacro: boolean): GatedPath | undefined {
  const readings = foreignPaths(site, path).flatMap((foreign): GatedPath[] => {
    const { dependency, steps } = foreign;
    const resolved = resolvePath(dependency.package, steps);
    const fits = (at: number) => (found: Found) =>
      !isMacro || at < steps.length - 1 || MACRO_KINDS.includes(found.item.kind);
    const fitting = resolved.map((all, at) => all.filter(fits(at)));
    const last = fitting.findLast((all) => all.length > 0) ?? [];
    const known = last.filter(({ isSpeculative }) => !isSpeculative);
    const missingAt = fitting.findIndex((all) => !all.some(isAvailable));
    const name = [dependency.crate, ...steps.slice(0, missingAt + 1)].join("::");
    // Through a glob, any name seems to lie in the glob's module.
    const isFound = resolved.length > steps.length - path.steps.length;
    return isFound && last.length > 0
      ? [{ ...foreign, name, isWhole: missingAt === steps.length - 1, meanings: known.length > 0 ? known : last }]
      : [];
  });
  return readings.find(({ meanings }) => !meanings.some(isAvailable));
}

function isUsedAsMacro({ sites, code }: Site, path: string): boolean {
  const name = path.split("::").at(-1) ?? "";
  return new RegExp(`derive\\([^)]*\\b${name}\\b|#\\[${name}\\b|\\b${name}!`).test(sites.sources.read(code.file) ?? "");
}
