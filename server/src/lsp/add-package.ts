import { applyEdits } from "../../../diagnostics/src/compiler/edits";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import { Cancelled, Failure } from "../system/failure";
import type { Services } from "./services";

/**
 * Its argument is the id of an offer. It is a command and not an edit, because an editor may ask for an action's edit only
 * to preview it, and choosing this one is the user's consent to a download.
 */
export const ADD_PACKAGE_COMMAND = "errata.addDependency";

/** The id of what to apply once the user has chosen an offer. For a new package, that is looked up and tried first. */
export async function chosenOffer(services: Services, id: string, cancelled: AbortSignal): Promise<string> {
  const { workspace, offeredEdits, reporter } = services;
  const { newPackage: crate, edits: sketch } = offeredEdits.get(id);
  if (crate === undefined) return id;
  const tracked = await workspace.projectFor(sketch[0]?.file ?? "");
  const [analysis, finder] = await Promise.all([tracked.current(), workspace.loadFinder()]);
  if (!analysis) throw tracked.failure ?? new Cancelled();
  const control = new AbortController();
  const signal = AbortSignal.any([cancelled, tracked.textSignal, control.signal]);
  const { sources } = analysis;
  const trial = (edits: readonly Edit[]): ReturnType<typeof analysis.trial> =>
    analysis.trial(
      applyEdits((file) => sources.read(file), edits),
      { signal, isAwaited: true },
    );
  const fix = await reporter.whileChecking(
    crate,
    () => control.abort(),
    async () => {
      const release = await analysis.check.agreeTo?.(crate, signal);
      if (!release) throw new Failure(`The registry has no package named \`${crate}\`, so nothing was added.`);
      return finder.confirmNewPackage({ crate, manifest: sketch[0]?.file ?? "" }, analysis, trial);
    },
  );
  if (!fix) throw new Failure(`The code no longer needs \`${crate}\`, so nothing was added.`);
  if (fix.verdict === "fails")
    throw new Failure(`The package \`${crate}\` does not mend this error, so it was not added.`);
  return offeredEdits.add(sources, fix.edits);
}
