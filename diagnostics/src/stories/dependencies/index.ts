import type { Cause, Causes } from "../../diagnosis/causes/causes";
import { dependenciesOf } from "../../project/dependencies/dependencies";
import { tellGap, type Telling } from "./tell-gap";
import { tellWhereabouts } from "./tell-whereabouts";

const GUIDES = {
  "missing-feature": "missing-feature",
  "missing-package": "missing-dependency",
  "old-edition": "old-edition",
  "two-versions": "duplicate-crate-versions",
};

/** For a cause that lies in Cargo.toml, or in what a dependency has. It is told even where it has one error. */
export function tellOfDependencies(
  { gap, problems: [first] }: Cause,
  { diagnoses }: Causes,
): (Telling & { guide: string }) | undefined {
  const { sites } = diagnoses.gaps;
  const dependencies = dependenciesOf(sites.sources);
  if (!dependencies || !first) return undefined;
  if (gap) return { ...tellGap(gap, dependencies), guide: GUIDES[gap.kind] };
  const diagnosis = diagnoses.of(first);
  const site = diagnosis.kind === "unknown-name" ? sites.of(first) : undefined;
  const telling = site && diagnosis.kind === "unknown-name" ? tellWhereabouts(site, diagnosis) : undefined;
  return telling && { ...telling, guide: "dependency-items" };
}
