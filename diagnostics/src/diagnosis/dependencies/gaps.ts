import { errorsOf, type Problem } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import { dependenciesOf } from "../../project/dependencies/dependencies";
import type { Diagnosis } from "../diagnosis";
import { PHASE, phaseOf } from "../phase";
import { innerType } from "../causes/shared-facts";
import { featureByImpl } from "./features/by-impl";
import { featureByMember } from "./features/by-member";
import { featureByPaths } from "./features/by-path";
import { featureByDependency, featureByMacro, featureByNote } from "./features/by-words";
import { traitsWith } from "./foreign-items";
import { isSameGap, type Gap } from "./gap";
import { missingPackage, missingRootOf } from "./missing-package";
import { oldEdition } from "./old-edition";
import { markedPaths, Sites, type Site } from "./site";
import { twoVersions } from "./two-versions";

/** A dropped dependency can cause thousands. Their causes show in the first. */
const MOST_ERRORS = 300;
const MOST_BOUNDS = 4;

/** What Cargo.toml lacks, for each error of one check. */
export class Gaps {
  readonly sites: Sites;
  private readonly own = new Map<Problem, Gap | undefined>();
  private readonly all = new Map<Problem, Gap | undefined>();

  constructor(
    private readonly checked: { problems: readonly Problem[]; sources: Sources },
    private readonly diagnose: (problem: Problem) => Diagnosis,
  ) {
    this.sites = new Sites(checked.sources);
  }

  of(problem: Problem): Gap | undefined {
    if (!this.all.has(problem)) {
      const own = this.ownGap(problem);
      this.all.set(problem, own?.isCertain ? own : (this.gapOfMacro(problem) ?? own));
    }
    return this.all.get(problem);
  }

  /** Whether the error only follows from a macro that is missing. */
  isFollowOn(problem: Problem): boolean {
    return this.of(problem) !== this.ownGap(problem);
  }

  /** The gaps that the check's errors have of their own, and that one change closes together with this one. */
  like<T extends Gap>(gap: T): T[] {
    return this.ownGaps().filter((other): other is T => isSameGap(gap, other));
  }

  /** A test's gap is closed for the whole package, where other code has it too. */
  widest<T extends Gap>(gap: T): T {
    return (gap.dependent.kind === "dev" && this.like(gap).find(({ dependent }) => dependent.kind === "normal")) || gap;
  }

  private ownGaps(): Gap[] {
    return errorsOf(this.checked.problems)
      .slice(0, MOST_ERRORS)
      .flatMap((error) => this.ownGap(error) ?? []);
  }

  private ownGap(problem: Problem): Gap | undefined {
    if (!this.own.has(problem)) this.own.set(problem, problem.level === "error" ? this.find(problem) : undefined);
    return this.own.get(problem);
  }

  private find(problem: Problem): Gap | undefined {
    // No manifest mends a borrow, and placing an error reads its whole file.
    if (phaseOf(problem) === PHASE.borrows) return undefined;
    const dependencies = dependenciesOf(this.checked.sources);
    const site = dependencies && this.sites.of(problem);
    if (!site) return dependencies && featureByDependency(dependencies, problem);
    const diagnosis = this.diagnose(problem);
    const root = missingRootOf(diagnosis);
    return (
      oldEdition(site, diagnosis) ??
      (root && diagnosis.kind === "unknown-name" ? missingPackage(site, diagnosis, root) : undefined) ??
      twoVersions(site, diagnosis) ??
      missingFeature(site, diagnosis)
    );
  }

  /** Without its macro, an item lacks its helper attributes, its traits and their methods, and `main` stays `async`. */
  private gapOfMacro(problem: Problem): Gap | undefined {
    const diagnosis = this.diagnose(problem);
    const site = FOLLOWING_KINDS.includes(diagnosis.kind) ? this.sites.of(problem) : undefined;
    const place = site && itemConcerned(site, diagnosis);
    if (!site || !place) return undefined;
    const gaps = this.ownGaps().filter(
      ({ isCertain, dependent }) => isCertain && dependent.package === site.dependent.package,
    );
    for (const path of gaps.length > 0 ? place.code.macrosAround(place.at) : []) {
      const roots = place.code.meaningsOf(path).flatMap((steps) => (steps.length > 1 ? steps.slice(0, 1) : []));
      const feature = featureByPaths({ ...site, code: place.code }, [path], true);
      const gap = gaps.find((each) =>
        each.kind === "missing-package" ? roots.includes(each.crate) : feature && isSameGap(each, feature),
      );
      if (gap) return gap;
    }
    return undefined;
  }
}

const FOLLOWING_KINDS: readonly Diagnosis["kind"][] = [
  "unknown-name",
  "unmet-bound",
  "forbidden-word",
  "not-dyn-compatible",
];

function itemConcerned(site: Site, diagnosis: Diagnosis): ReturnType<Sites["definitionOf"]> {
  const here = diagnosis.at ? { code: site.code, at: diagnosis.at.start } : undefined;
  if (diagnosis.kind === "unmet-bound") {
    // A missing macro does not explain the lack of a trait that the compiler derives.
    const isBuiltIn = /^(Clone|Copy|Debug|Default|Eq|Hash|Ord|Partial\w+|Send|Sync|Sized)$/.test(diagnosis.trait.name);
    return isBuiltIn ? undefined : site.sites.definitionOf(site, innerType(diagnosis.type).name);
  }
  if (diagnosis.kind !== "unknown-name") return here;
  if (diagnosis.namespace === "attribute" || diagnosis.namespace === "derive") return here;
  const isMember = diagnosis.namespace === "method" || diagnosis.namespace === "associated-item";
  const definition =
    isMember && diagnosis.owner ? site.sites.definitionOf(site, innerType(diagnosis.owner).name) : undefined;
  return definition && (diagnosis.provider ?? traitsWith(site, diagnosis.name)[0]) ? definition : undefined;
}

function missingFeature(site: Site, diagnosis: Diagnosis): Gap | undefined {
  const { problem } = diagnosis;
  switch (diagnosis.kind) {
    case "unknown-name": {
      const isInAttribute = site.code
        .macrosAround(diagnosis.at.start)
        .some(({ steps }) => steps.at(-1)?.start === diagnosis.at.start);
      const isMacro = isInAttribute || ["derive", "attribute", "macro"].includes(diagnosis.namespace);
      return (
        featureByPaths(site, markedPaths(site, problem), isMacro) ??
        featureByMember(site, diagnosis) ??
        featureByNote(site, problem)
      );
    }
    case "private-item":
    case "misused-name":
      return featureByPaths(site, markedPaths(site, problem), false) ?? featureByNote(site, problem);
    case "unmet-bound":
    case "wrong-operands": {
      const gaps = diagnosis.alternatives
        .flat()
        .slice(0, MOST_BOUNDS)
        .flatMap((bound) => featureByImpl(site, bound) ?? []);
      return gaps.find(({ isCertain }) => isCertain) ?? gaps[0];
    }
    default:
      return featureByMacro(site, problem);
  }
}
