import path from "node:path";
import { isWithin } from "../../../system/files";
import { removeDirectory } from "../../../system/scratch";
import type { Extent, Mirror } from "../../trials/mirror";
import type { CheckedTarget } from "../output/checked-target";
import { hashOfArtifact, profileFolders, unitsIn } from "../reuse/built-units";
import { copyUnits } from "../reuse/copy-units";
import type { SavedCheck } from "../saved-check";
import { climbsFromOutDirectory, linkBeside } from "../target-neighbours";

/**
 * The target directory of trials. It is not the check's, so that no trial evicts or locks what the next
 * check needs, and it starts from what the check has built.
 */
export class TrialTarget {
  private builtFrom: { mirror: Mirror; extent: Extent } | undefined;
  private filledFor: SavedCheck | undefined;

  async prepare(saved: SavedCheck, mirror: Mirror, signal: AbortSignal | undefined): Promise<void> {
    const { request, slot, selector, members } = saved.plan;
    const { profile } = selector.user;
    const own = new Set([
      ...members.all.map(({ name }) => name),
      ...saved.ownTargets.map(({ unit }) => unit.packageName),
    ]);
    if (this.builtFrom?.mirror !== mirror || this.builtFrom.extent !== mirror.extent) {
      // New copies have old times, so cargo would trust what an earlier trial's text has left.
      forgetUnits(slot.trialTarget, profile, own);
      [this.builtFrom, this.filledFor] = [{ mirror, extent: mirror.extent }, undefined];
    }
    if (this.filledFor === saved) return;
    if (climbsFromOutDirectory(members)) linkBeside(slot.trialTarget, mirror.pathOf(members.root));
    const portable = new Set(
      saved.ownTargets.filter(isPortable).flatMap(({ outputs }) => outputs.filter(isChecked).map(hashOfArtifact)),
    );
    try {
      await copyUnits({
        from: request.target,
        to: slot.trialTarget,
        profile,
        wanted: (units) => units,
        allows: (unit) => !own.has(unit.packageName) || portable.has(unit.hash),
        mayLink: request.target === slot.target,
        mostBytes: Infinity,
        signal,
      });
    } finally {
      // The copied units are of the saved text, and may be newer than the texts that replace it.
      mirror.touch();
    }
    this.filledFor = saved;
  }

  clear(saved: SavedCheck): void {
    removeDirectory(saved.plan.slot.trialTarget);
    this.filledFor = undefined;
  }
}

function forgetUnits(target: string, profile: string | undefined, packages: ReadonlySet<string>): void {
  for (const folder of profileFolders(target, profile)) {
    const units = unitsIn(path.join(target, folder)).filter((unit) => packages.has(unit.packageName));
    for (const unit of units) removeDirectory(path.join(target, folder, unit.fingerprint));
  }
}

/** Code that runs, such as a build script, may have the real project's path compiled into it. */
function isChecked(output: string): boolean {
  return output.endsWith(".rmeta");
}

/** cargo watches a file outside the package by its real path, and would miss a change to its copy. */
function isPortable({ unit, files }: CheckedTarget): boolean {
  return [...files].every((file) => isWithin(unit.directory, file));
}
