import type { Enabling } from "../../../../project/dependencies/features";
import { featuresText } from "../../../../project/dependencies/words";
import { enablingEdits, entriesFor } from "./editing";
import { gapRule } from "./gap-rule";

/** An item, a macro or an `impl` is behind a feature that is off. */
export const enableFeature = gapRule("missing-feature", (gap, { diagnoses, trees }) => {
  const { dependent } = diagnoses.gaps.widest(gap);
  const doubtOf = (way: Enabling): string | undefined => {
    const other = gap.isChoice ? gap.ways.find((each) => each !== way) : undefined;
    return other && `${featuresText(other)} may be what you want`;
  };
  return gap.ways.flatMap((way) =>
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
