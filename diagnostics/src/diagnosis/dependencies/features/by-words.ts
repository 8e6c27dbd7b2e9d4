import type { Problem } from "../../../compiler/problem";
import type { Dependencies, Dependent } from "../../../project/dependencies/dependencies";
import { effectOf, isCatchAll } from "../../../project/dependencies/features";
import type { Package } from "../../../project/dependencies/package";
import type { MissingFeature } from "../gap";
import { builtDependencies, foreignPaths, type Site } from "../site";
import { gatesNoted, wordsNamedAsFeatures } from "../wording";
import { featureGap, type Lead } from "./ways";

/** The compiler has found the item behind a feature, where the index has not. */
export function featureByNote(site: Site, problem: Problem): MissingFeature | undefined {
  const leads = gatesNoted(problem).flatMap(({ feature, file }) =>
    leadsTo(site.dependent, site.dependencies.packageAt(file), feature),
  );
  // It also notes a namesake in another module, so this is only a hint.
  return featureGap(site, leads, { isCertain: false });
}

/** A dependency's macro refuses, and says which feature it needs. */
export function featureByMacro(site: Site, problem: Problem): MissingFeature | undefined {
  const words = wordsNamedAsFeatures(problem);
  const start = problem.span?.start ?? 0;
  if (words.length === 0) return undefined;
  const written = [...site.code.pathsAt({ start, end: start }), ...site.code.macrosAround(start)];
  const called = written.flatMap((path) => foreignPaths(site, path));
  const libraries = called.length > 0 ? called.map(({ dependency }) => dependency) : builtDependencies(site.dependent);
  const leads = libraries.flatMap((each) => words.flatMap((word) => leadsTo(site.dependent, each.package, word)));
  const gap = featureGap(site, leads, { isCertain: called.length > 0 });
  return gap && { ...gap, isChoice: isChoice(gap) };
}

/** A dependency itself stops with `compile_error!` until a feature is enabled. */
export function featureByDependency(dependencies: Dependencies, problem: Problem): MissingFeature | undefined {
  const words = wordsNamedAsFeatures(problem);
  const library = words.length > 0 ? dependencies.packageAt(problem.file) : undefined;
  for (const user of library ? dependencies.packages.filter(({ built }) => built.isOwn) : []) {
    const dependent: Dependent = { package: user, kind: "normal", dependencies: user.dependencies };
    const gap = featureGap(
      { dependent },
      words.flatMap((word) => leadsTo(dependent, library, word)),
      { isCertain: !words.some(isCatchAll) },
    );
    if (gap) return { ...gap, isChoice: isChoice(gap) };
    // A crate that fronts the failing one was never built, so only a trial can tell whether it passes the feature on.
    const [way, ...others] = user.dependencies
      .filter(({ package: built, requirement }) => !built && !requirement.hasDefaults)
      .flatMap((dependency) => words.map((word) => ({ dependency, features: [word], weight: 0 })))
      .filter(({ features: [word = ""] }) => library?.manifest.features.has(word));
    if (way)
      return {
        kind: "missing-feature",
        dependent,
        ways: [way, ...others],
        isCertain: false,
        isChoice: words.length > 1,
      };
  }
  return undefined;
}

/** There is nothing to choose where each of the other ways includes the first. */
function isChoice({ ways: [first, ...others] }: MissingFeature): boolean {
  const library = first.dependency.package;
  const includesFirst = (feature: string): boolean =>
    first.features.every((own) => library && effectOf(library, feature).get(library)?.has(own));
  return others.some(({ dependency, features }) => dependency !== first.dependency || !features.some(includesFirst));
}

function leadsTo(dependent: Dependent, library: Package | undefined, feature: string): Lead[] {
  if (!library?.manifest.features.has(feature)) return [];
  const all = builtDependencies(dependent);
  const direct = all.filter((each) => each.package === library);
  return (direct.length > 0 ? direct : all).map((dependency) => ({
    dependency,
    needs: [{ package: library, gate: [[feature]] }],
  }));
}
