import { isSlip } from "../../fixes/standing/slip";
import { baseNameOf, folderOf } from "../../project/changes/paths";
import { isAvailable, namedIn } from "../../project/dependencies/resolution";
import { compareVersions } from "../../project/dependencies/versions";
import { WELL_KNOWN_CRATES } from "../../project/dependencies/well-known";
import { crateNameOf, type Requirement } from "../../project/manifest/manifest";
import type { Diagnosis, DiagnosisOf } from "../diagnosis";
import type { MissingPackage } from "./gap";
import { builtDependencies, type Site } from "./site";

const BUILT_IN = ["std", "core", "alloc", "crate", "self", "super", "test", "proc_macro"];

/** The first step of a path that means nothing, if a crate can have that name. */
export function missingRootOf(diagnosis: Diagnosis): string | undefined {
  if (diagnosis.kind !== "unknown-name" || !["import", "module"].includes(diagnosis.namespace)) return undefined;
  const { name, owner } = diagnosis;
  const isRoot = !owner || owner.text === "{{root}}";
  return isRoot && /^[a-z][a-z\d_]*$/.test(name) && !BUILT_IN.includes(name) ? name : undefined;
}

/** The code names a crate that its package does not depend on. */
export function missingPackage(
  site: Site,
  diagnosis: DiagnosisOf<"unknown-name">,
  crate: string,
): MissingPackage | undefined {
  const isInUse = site.code.pathsAt(diagnosis.at).some(({ imports }) => imports !== undefined);
  const isModule =
    diagnosis.importable.length > 0 || isOwnModule(site, crate) || (!isInUse && isForeignModule(site, diagnosis));
  return packageFor(site, crate, isModule);
}

/** Undefined where the code can name that crate already, or where it cannot be meant. @param isModule a module may be meant */
export function packageFor(site: Site, crate: string, isModule = false): MissingPackage | undefined {
  const { dependent, dependencies } = site;
  const usable = dependent.dependencies.filter((each) => each.crate === crate);
  if (crate === dependent.package.built.library?.name || BUILT_IN.includes(crate)) return undefined;
  if (usable.some(({ requirement }) => !requirement.isOptional && requirement.table[0] !== "target")) return undefined;
  const source = knownSource(site, crate);
  const isWellKnown = WELL_KNOWN_CRATES.includes(crate);
  const gap = { kind: "missing-package", dependent, crate, isCertain: !isModule } as const;
  if (source) return { ...gap, source };
  // Nobody is sent to the registry for what is more likely a module that is not imported, or a slip.
  if (!isWellKnown && (isModule || slipFor(site, crate))) return undefined;
  return dependencies.host.release(crate) === null ? undefined : { ...gap, source: { from: "registry", isWellKnown } };
}

/** The nearest place where the project has chosen that package already. */
function knownSource({ dependent, dependencies }: Site, crate: string): MissingPackage["source"] | undefined {
  const own = dependent.package.dependencies
    .filter((each) => each.crate === crate)
    .map(({ requirement }) => requirement);
  const optional = own.find(({ isOptional, kind }) => isOptional && kind === "normal" && dependent.kind !== "build");
  if (optional) return { from: "optional", requirement: optional };
  if (own[0]) return { from: "table", requirement: own[0] };
  const member = dependencies.packages.find(({ built }) => built.isOwn && built.library?.name === crate);
  const shared = dependencies.shared.find(
    ({ key, package: name }) => crateNameOf(key) === crate || (key === name && name === member?.name),
  );
  if (shared) return { from: "workspace", requirement: shared };
  if (member) return { from: "member", package: member };
  const isPlain = ({ version, path, isInherited }: Requirement): boolean => !!version && !path && !isInherited;
  const locked = dependencies.host.locked();
  for (const sibling of dependencies.packages.filter(({ built }) => built.isOwn)) {
    const { requirement } =
      sibling.dependencies.find((each) => each.crate === crate && isPlain(each.requirement)) ?? {};
    if (requirement && locked.some(({ name }) => name === requirement.package))
      return { from: "sibling", requirement, package: sibling };
  }
  const built = dependencies.packages.filter((each) => each.built.library?.name === crate);
  const [release] = locked
    .filter(({ name }) => crateNameOf(name) === crate || name === built[0]?.name)
    .sort((a, b) => compareVersions(b.version, a.version));
  return release && { from: "lock", release, package: built.find((each) => each.built.version === release.version) };
}

/** Whether the package has a module or a file of that name. */
function isOwnModule({ dependent, sites }: Site, name: string): boolean {
  const isItsFile = (file: string): boolean =>
    baseNameOf(file) === `${name}.rs` ||
    (baseNameOf(file) === "mod.rs" && baseNameOf(folderOf(file).slice(0, -1)) === name);
  const files = sites
    .filesMatching(dependent.package, /^/)
    .filter((file) => !/[\\/](tests|examples|benches|bin)[\\/][^\\/]+$/.test(file));
  return (
    files.some(isItsFile) ||
    sites.filesMatching(dependent.package, new RegExp(`\\bmod ${name}\\b|\\bas ${name}[;,}]`)).length > 0
  );
}

/** Whether a dependency has a module of that name, with the item that the code takes from it. */
function isForeignModule({ dependent, dependencies, code }: Site, { name, at }: DiagnosisOf<"unknown-name">): boolean {
  const next = code.pathsAt(at)[0]?.steps[1]?.text ?? "";
  return builtDependencies(dependent)
    .flatMap((dependency) => dependencies.exports.named(dependency, name))
    .some((found) => found.item.kind === "module" && namedIn(found, next).some(isAvailable));
}

function slipFor({ dependent, sites, code }: Site, name: string): string | undefined {
  const modules = sites.sources.read(code.file)?.match(/(?<=\bmod )\w+/g) ?? [];
  const files = sites.filesMatching(dependent.package, /^/).map((file) => baseNameOf(file).replace(/\.rs$/, ""));
  const crates = [...dependent.package.dependencies.map(({ crate }) => crate), dependent.ownLibrary ?? ""];
  const known = [...crates, ...modules, ...files, ...BUILT_IN, ...WELL_KNOWN_CRATES];
  return known.find((other) => isSlip(name, other, () => false));
}
