import type { Span } from "../../compiler/problem";
import type { Gap, MissingFeature, MissingPackage, OldEdition } from "../../diagnosis/dependencies/gap";
import type { Dependencies } from "../../project/dependencies/dependencies";
import { effectOf } from "../../project/dependencies/features";
import { relativePath } from "../../project/dependencies/relative-path";
import { placeOf } from "../../project/dependencies/source-text";
import { featuresText } from "../../project/dependencies/words";
import { folderOf } from "../../project/changes/paths";
import { TABLE_OF_KIND } from "../../project/manifest/manifest";
import { listed } from "../scene";
import { describeVersions } from "./two-versions";

/** A sentence, and the item of a dependency that it speaks of. */
export interface Telling {
  sentence: string;
  origin?: Span;
}

/** What Cargo.toml lacks, in the user's terms. */
export function tellGap(gap: Gap, dependencies: Dependencies): Telling {
  const folder = relativePath(folderOf(dependencies.host.workspace), gap.dependent.package.folder);
  const manifest = folder ? `${folder}/Cargo.toml` : "Cargo.toml";
  switch (gap.kind) {
    case "missing-feature":
      return { sentence: ofFeature(gap, manifest), origin: gap.found && placeOf(gap.found) };
    case "missing-package":
      return { sentence: ofPackage(gap, manifest) };
    case "old-edition":
      return { sentence: ofEdition(gap, manifest) };
    case "two-versions": {
      const lead = `Two versions of \`${gap.other.name}\` meet here, and the types and traits of one are not those of the other.`;
      return {
        sentence: `${lead} ${describeVersions(gap.other.built.library?.name ?? "", dependencies) ?? ""}`.trim(),
      };
    }
  }
}

function ofFeature({ ways, subject, isChoice, found }: MissingFeature, manifest: string): string {
  const [way] = ways;
  if (isChoice) return `This needs ${listed(ways.map(featuresText), "or")}, and ${manifest} enables none of them.`;
  const { requirement, package: library } = way.dependency;
  const defaults = library && effectOf(library, "default").get(library);
  const isDefault = !requirement.hasDefaults && way.features.every((feature) => defaults?.has(feature));
  const feature = `${featuresText(way)}, which ${manifest} does not enable${isDefault ? ": it turns the default features off" : ""}.`;
  if (!subject) return `This needs ${feature}`;
  if ("trait" in subject) return `\`${subject.type}\` implements \`${subject.trait}\` only with ${feature}`;
  const what = subject.isMacro ? `The macro \`${subject.name}\`` : `\`${subject.name}\``;
  return `${what} ${found?.isSpeculative ? "seems to be" : "is"} behind ${feature}`;
}

function ofPackage({ crate, source, dependent }: MissingPackage, manifest: string): string {
  const name = `\`${crate}\``;
  if (dependent.kind === "build")
    return `A build script has dependencies of its own, and \`[${TABLE_OF_KIND.build}]\` in ${manifest} does not list ${name}.`;
  switch (source.from) {
    case "optional":
      return `${name} is an optional dependency in ${manifest}, and no feature that enables it is on.`;
    case "table": {
      const { kind, table } = source.requirement;
      if (table[0] === "target" && kind === "normal")
        return `${manifest} has ${name} only for \`${table[1]}\`, and this code is built for another platform.`;
      const users = kind === "dev" ? "tests, examples and benchmarks" : "the build script";
      return `${manifest} has ${name} only in \`[${TABLE_OF_KIND[kind]}]\`, which only ${users} can use.`;
    }
    case "workspace":
      return `${name} is in the workspace's \`[workspace.dependencies]\`, but ${manifest} does not inherit it.`;
    case "member":
      return `${name} is one of your packages, but ${manifest} does not depend on it.`;
    case "sibling":
    case "lock":
      return `${manifest} does not list ${name}. Another package depends on it, but code can name only the dependencies of its own package.`;
    case "registry":
      return source.isWellKnown
        ? `The crate ${name} is not among the dependencies in ${manifest}.`
        : `There is no module ${name}, and ${manifest} lists no dependency of that name.`;
  }
}

function ofEdition({ has, needs, isWritten }: OldEdition, manifest: string): string {
  const now = isWritten ? `${manifest} has edition ${has}` : `${manifest} names none, which means 2015`;
  return `This code needs edition ${needs} or later, and ${now}.`;
}
