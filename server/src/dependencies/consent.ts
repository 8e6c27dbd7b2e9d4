import type { Trial } from "../../../diagnostics/src/fixes/fix";
import type { Analysis } from "../checks/analysis";
import { NeedsConsent } from "../checks/trials/untriable";

/** A package's name and version are known now, so the fixes that add it are others. */
class LookedUp extends Error {}

/**
 * Runs a search that may add any package. One is looked up only when the search wants to try it, and the search then starts
 * again, on trials that are known by then.
 */
export async function addingDependencies<T>(
  { analysis, signal }: { analysis: Analysis; signal: AbortSignal },
  trial: Trial,
  search: (trial: Trial) => Promise<T>,
): Promise<T> {
  const asked = new Set<string>();
  const lookUp = async (error: unknown): Promise<never> => {
    const fresh = error instanceof NeedsConsent ? error.packages.filter((name) => !asked.has(name)) : [];
    for (const name of fresh) {
      asked.add(name);
      await analysis.check.agreeTo?.(name, signal);
    }
    throw fresh.length > 0 ? new LookedUp() : error;
  };
  for (;;) {
    try {
      return await search((changed, hints) => trial(changed, hints).catch(lookUp));
    } catch (error) {
      if (!(error instanceof LookedUp)) throw error;
    }
  }
}
