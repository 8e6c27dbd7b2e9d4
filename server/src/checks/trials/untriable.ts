import path from "node:path";
import type { Texts } from "../../../../diagnostics/src/compiler/edits";
import { Failure } from "../../system/failure";
import { canonicalPath } from "../../system/files";

/** These texts cannot be tried, although others may be. The message says why. */
export class Untriable extends Failure {
  /** By this the core knows it. */
  readonly whyUntriable = this.message;
}

/** The texts add packages that the project does not have, and `TrialOptions` carried no consent. */
export class NeedsConsent extends Untriable {
  constructor(readonly packages: readonly string[]) {
    const names = packages.map((name) => `\`${name}\``).join(", ");
    super(`The project does not depend on ${names} yet, so nothing was downloaded or built for this change.`);
  }
}

/**
 * Throws if a compiler on the mirror read the real version of a changed file, since its result is then about the old text.
 * @param paths from its dep-info
 */
export function requireChangesSeen(paths: readonly string[], changed: Texts): void {
  const names = new Set([...changed.keys()].map((file) => path.basename(file)));
  const unseen = paths.find((read) => names.has(path.basename(read)) && changed.has(canonicalPath(read)));
  if (unseen)
    throw new Failure(
      `The build names ${canonicalPath(unseen)} by its absolute path, so a change to it cannot be tried on a copy.`,
    );
}
