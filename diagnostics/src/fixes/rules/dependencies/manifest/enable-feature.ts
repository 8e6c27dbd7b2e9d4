import type { Sites } from "../../../../diagnosis/dependencies/site";
import type { Dependent } from "../../../../project/dependencies/dependencies";
import { effectOf, isCatchAll, type Enabling } from "../../../../project/dependencies/features";
import { featuresText } from "../../../../project/dependencies/words";
import { enablingEdits, entriesFor } from "./editing";
import { gapRule } from "./gap-rule";
import { featuresUsed } from "./used-features";

/** An item, a macro or an `impl` is behind a feature that is off. */
export const enableFeature = gapRule("missing-feature", (gap, { diagnoses, trees }) => {
  const { dependent } = diagnoses.gaps.widest(gap);
  const doubtOf = (way: Enabling): string | undefined => {
    if (!gap.found && way.features.some(isCatchAll)) return "it builds all of the crate, and a smaller feature may do";
    const other = gap.isChoice ? gap.ways.find((each) => each !== way) : undefined;
    if (other) return `${featuresText(other)} may be what you want`;
    return dependent.kind === "dev" ? examplesDoubt(way, dependent, diagnoses.gaps.sites) : undefined;
  };
  const ways = gap.found ? gap.ways : gap.ways.map((way) => narrowed(way, dependent, diagnoses.gaps.sites));
  return ways.flatMap((way) =>
    entriesFor(dependent, way).map((entry, _, entries) => ({
      title: `Enable ${featuresText(way)}${entries.length > 1 ? ` for \`${entry.table[1]}\`` : ""}`,
      price: "free",
      cost: `builds more of ${way.dependency.requirement.package}`,
      confidence: gap.isCertain ? "likely" : "unlikely",
      doubt: doubtOf(way),
      edits: enablingEdits(trees.sources, dependent, way, entry),
    })),
  );
});

/** No check compiles doc examples. Their macros may need the larger form of a feature, as `rt-multi-thread` is of `rt`. */
function examplesDoubt({ dependency, features }: Enabling, dependent: Dependent, sites: Sites): string | undefined {
  const { crate, package: library } = dependency;
  const extendsOne = (other: string): boolean =>
    features.some((own) => library && other.startsWith(`${own}-`) && effectOf(library, other).get(library)?.has(own));
  const larger = [...(library?.manifest.features.keys() ?? [])].find(extendsOne);
  const inExample = new RegExp(`^\\s*//[/!].*#\\[${crate}::(?!test)\\w+\\]`, "m");
  const isUsed = larger && sites.filesMatching(dependent.package, inExample).length > 0;
  return isUsed ? `the doc examples use a macro of \`${crate}\` too, and may need \`${larger}\`` : undefined;
}

/** A crate's own message may name only its catch-all. What the code takes from the crate says which parts are needed. */
function narrowed(way: Enabling, dependent: Dependent, sites: Sites): Enabling {
  if (!way.features.some(isCatchAll)) return way;
  const { crate, package: library, requirement } = way.dependency;
  const features = featuresUsed({ crate, dependent }, sites, library, requirement.hasDefaults);
  return features.length > 0 ? { ...way, features } : way;
}
