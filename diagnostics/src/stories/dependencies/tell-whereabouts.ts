import { innerType } from "../../diagnosis/causes/shared-facts";
import { isImported, itemsFor, traitsWith } from "../../diagnosis/dependencies/foreign-items";
import { movesOf, renamesOf } from "../../diagnosis/dependencies/newer-version";
import type { Site } from "../../diagnosis/dependencies/site";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import type { Export } from "../../project/dependencies/exports";
import type { Package } from "../../project/dependencies/package";
import { isAvailable } from "../../project/dependencies/resolution";
import { placeOf } from "../../project/dependencies/source-text";
import { seriesOf } from "../../project/dependencies/versions";
import type { Telling } from "./tell-gap";

type UnknownName = DiagnosisOf<"unknown-name">;

const SOURCES = { alias: "is an alias of", changelog: "was renamed to" };

/** Where a missing name is: under another name or path in a dependency, in the package's library, or only not imported. */
export function tellWhereabouts(site: Site, diagnosis: UnknownName): Telling | undefined {
  return (
    inLibrary(site, diagnosis) ?? renamed(site, diagnosis) ?? moved(site, diagnosis) ?? notImported(site, diagnosis)
  );
}

function inLibrary({ dependent }: Site, { name, owner }: UnknownName): Telling | undefined {
  const { ownLibrary, package: library } = dependent;
  const item =
    ownLibrary && owner?.text === "crate" ? library.itemsNamed(name).find(({ module }) => module === "") : undefined;
  const sentence = `\`${name}\` belongs to the library \`${ownLibrary}\`. This file is part of another crate of the package, so \`crate::\` does not lead there.`;
  return item && { sentence, origin: placeOf({ package: library, item }) };
}

function renamed(site: Site, diagnosis: UnknownName): Telling | undefined {
  const [rename, other] = renamesOf(site, diagnosis);
  const [successor, rival] = rename?.successors ?? [];
  if (!rename || !successor || other || rival) return undefined;
  const library = rename.dependency.package;
  const { exports } = site.dependencies;
  const found =
    diagnosis.namespace === "method"
      ? exports.traitsWith(rename.dependency, successor.name)
      : exports.named(rename.dependency, successor.name);
  const sentence = `In ${versionOf(library)}, \`${diagnosis.name}\` ${SOURCES[successor.source]} \`${successor.name}\`.`;
  return { sentence, origin: found[0] && placeOf(found[0]) };
}

function moved(site: Site, diagnosis: UnknownName): Telling | undefined {
  const [home, rival] = movesOf(site, diagnosis)[0]?.homes ?? [];
  if (!home?.dependency.package || rival) return undefined;
  const sentence = `In ${versionOf(home.dependency.package)}, \`${home.path.at(-1)}\` is in \`${home.path.slice(0, -1).join("::")}\`.`;
  return { sentence, origin: placeOf(home) };
}

/** Only where the compiler knows of nothing to import, and one item fits. */
function notImported(site: Site, diagnosis: UnknownName): Telling | undefined {
  const { name, namespace, owner, importable, provider, at } = diagnosis;
  const isMethod = namespace === "method" && owner !== undefined;
  if (importable.length > 0 || provider || (isMethod && site.sites.definitionOf(site, innerType(owner).name)))
    return undefined;
  const fitting = isMethod ? traitsWith(site, name).filter(isForAnyType) : itemsFor(site, diagnosis);
  const [found, rival] = fitting.filter((each) => isAvailable(each) && !each.isDiscouraged);
  if (!found || rival || isImported(site, found, at.start)) return undefined;
  const path = `\`${found.path.join("::")}\``;
  const sentence = isMethod
    ? `\`${name}\` is a method of the trait ${path}, which is not imported here.`
    : `${path} is not imported here.`;
  return { sentence, origin: placeOf(found) };
}

/** An extension trait, which a type has without saying so. */
function isForAnyType({ package: library, item }: Export): boolean {
  return library.itemsNamed(item.name).some(({ kind, owner }) => kind === "impl" && owner === "*");
}

function versionOf({ name, built }: Package): string {
  return built.isOwn ? `\`${name}\`` : `${name} ${seriesOf(built.version)}`;
}
