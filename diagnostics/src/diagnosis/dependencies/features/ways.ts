import { smallestEnabling, type Enabling } from "../../../project/dependencies/features";
import type { Dependency } from "../../../project/dependencies/package";
import type { Found, Need } from "../../../project/dependencies/resolution";
import type { MissingFeature } from "../gap";
import type { Site } from "../site";

/** Each trial builds a dependency again. */
const MOST_WAYS = 3;

export interface Lead {
  dependency: Dependency;
  needs: readonly Need[];
  found?: Found;
}

/** The gap that the lightest of the leads close, if any of them asks for a feature that can be enabled. */
export function featureGap(
  { dependent }: Pick<Site, "dependent">,
  leads: readonly Lead[],
  facts: Pick<MissingFeature, "subject" | "isCertain" | "isChoice">,
): MissingFeature | undefined {
  const byFeatures = new Map<string, { way: Enabling; found?: Found }>();
  for (const { dependency, needs, found } of leads) {
    const way = smallestEnabling(dependency, needs);
    const key = `${dependency.crate} ${way?.features.toSorted().join()}`;
    if (way && way.features.length > 0 && !byFeatures.has(key)) byFeatures.set(key, { way, found });
  }
  const [first, ...others] = [...byFeatures.values()].sort((a, b) => a.way.weight - b.way.weight).slice(0, MOST_WAYS);
  if (!first) return undefined;
  const ways: MissingFeature["ways"] = [first.way, ...others.map(({ way }) => way)];
  return { kind: "missing-feature", dependent, ways, found: first.found, ...facts };
}
