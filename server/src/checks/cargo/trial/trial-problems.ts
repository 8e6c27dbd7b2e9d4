import type { Texts } from "../../../../../diagnostics/src/compiler/edits";
import { errorsOf, type Problem } from "../../../../../diagnostics/src/compiler/problem";
import { withChanges } from "../../../../../diagnostics/src/compiler/sources";
import path from "node:path";
import { followChanges } from "../../trials/follow-changes";
import { unitKey } from "../output/checked-target";
import { targetProblems, type TargetOutput } from "../output/target-problems";
import type { SavedCheck } from "../saved-check";

export function problemsIn(saved: SavedCheck, changed: Texts, outputs: readonly TargetOutput[]): Problem[] {
  return targetProblems(withChanges(saved.sources, changed), outputs).flat();
}

/** The saved problems of the targets that a trial did not compile. They have not gone just because nothing looked. */
export function problemsElsewhere(saved: SavedCheck, changed: Texts, compiled: readonly TargetOutput[]): Problem[] {
  const keys = new Set(compiled.map(({ unit }) => unitKey(unit)));
  const others = saved.results.targets.filter(({ unit }) => !keys.has(unitKey(unit)));
  return followChanges(saved.problemsOf(others), saved.sources, changed);
}

/** The same wherever the error has moved, and in whichever target directory generated code lies. */
function signatureOf({ code, message, file }: Problem): string {
  return JSON.stringify([code, message, path.basename(file)]);
}

export function errorsNotIn(problems: readonly Problem[], others: readonly Problem[]): Problem[] {
  const known = new Set(errorsOf(others).map(signatureOf));
  return errorsOf(problems).filter((error) => !known.has(signatureOf(error)));
}

/** In a few words. Undefined when both have the same errors. */
export function differenceBetween(real: readonly Problem[], mirrored: readonly Problem[]): string | undefined {
  const [surplus] = errorsNotIn(mirrored, real);
  if (surplus) return `it shows "${surplus.message}"`;
  const [missing] = errorsNotIn(real, mirrored);
  return missing && `it does not show "${missing.message}"`;
}
