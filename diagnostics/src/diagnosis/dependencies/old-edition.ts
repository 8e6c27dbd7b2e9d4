import type { Diagnosis } from "../diagnosis";
import type { OldEdition } from "./gap";
import { missingRootOf } from "./missing-package";
import type { Site } from "./site";
import { editionAskedFor } from "./wording";

const C_STRINGS = 2021;
const PATHS_START_AT_CRATES = 2018;

/** The code is written for a later edition than its package has. */
export function oldEdition(site: Site, diagnosis: Diagnosis): OldEdition | undefined {
  const { dependent, dependencies } = site;
  const has = dependencies.editionOf(dependent.package);
  const needs = editionAskedFor(diagnosis.problem) ?? editionOfCode(site, diagnosis) ?? has;
  const isWritten = dependent.package.manifest.edition !== undefined;
  return needs > has ? { kind: "old-edition", dependent, has, needs, isWritten, isCertain: true } : undefined;
}

/** Where the compiler does not see that the edition is at fault. */
function editionOfCode({ dependent, sites }: Site, diagnosis: Diagnosis): number | undefined {
  const { at } = diagnosis;
  const around = at && sites.sources.read(at.file)?.slice(Math.max(0, at.start - 2), at.start + 3);
  if (/\Wcr?#?"|^cr#?"/.test(around ?? "")) return C_STRINGS;
  const root = missingRootOf(diagnosis);
  const isCrate =
    root !== undefined && [...dependent.dependencies.map(({ crate }) => crate), dependent.ownLibrary].includes(root);
  // Code that says `extern crate` elsewhere is meant for 2015, and only lacks one more.
  const isOldStyle = (): boolean =>
    dependent.package.manifest.edition !== undefined ||
    sites.filesMatching(dependent.package, /^\s*(#\[.*\] )?extern crate /m).length > 0;
  return isCrate && !isOldStyle() ? PATHS_START_AT_CRATES : undefined;
}
