import path from "node:path";
import { canonicalPath, isWithin, statOf } from "../../../system/files";
import { currentHost, executableName } from "../../../system/platform";
import { findExecutable } from "../../../toolchain/toolchain";
import { isManifest } from "../../paths";
import { toolOptions } from "../../project-toolchain";
import { isLeaf } from "../layout/members";
import type { CheckedTarget } from "../output/checked-target";
import type { SavedCheck } from "../saved-check";

export interface ReplayPlan {
  /** The targets that failed and read a changed file. */
  targets: CheckedTarget[];
  /** False when the change also reaches something that passed, so that a replay shows only a part. */
  seesAll: boolean;
}

/** Undefined when a replay would say nothing about these files. */
export function planReplay(saved: SavedCheck, files: readonly string[]): ReplayPlan | undefined {
  if (files.some(isManifest) || saved.ownTargets.some(knowsRealProject)) return undefined;
  // A new file may be a new target, which only cargo finds.
  if (files.some((file) => saved.sources.read(file) === undefined)) return undefined;
  const readers = saved.ownTargets.filter((target) => target.readsAny(files) && !saved.setsAside(target));
  const targets = readers.filter((target) => target.hasErrors);
  const canReplay = ({ failedRuns }: CheckedTarget): boolean =>
    failedRuns.length > 0 && failedRuns.every((run) => run.onlyChecks);
  // The runs would load the old version of a library that passed.
  const isOldDependency = (target: CheckedTarget): boolean =>
    !isLeaf(target.unit.kind) && target.outputs.length > 0 && targets.some((other) => other !== target);
  if (targets.length === 0 || !targets.every(canReplay) || readers.some(isOldDependency)) return undefined;
  const reachesScript = saved.results.scripts.some((script) => files.some((file) => script.concerns(file)));
  return { targets, seesAll: !reachesScript && readers.every(({ outputs }) => outputs.length === 0) };
}

/** A macro that has the real project's path compiled into it would read and write there. */
function knowsRealProject(target: CheckedTarget): boolean {
  const hasPath = (variable: string): boolean => /DIR|PATH|ROOT|PWD/.test(variable) && variable !== "OUT_DIR";
  return target.unit.kind === "proc-macro" && target.depInfos.some(({ variables }) => variables.some(hasPath));
}

/** Whether a compiler's command line and printed variables are all that decides what it says about the files that it reads. */
export function hidesNothing({ plan, ownTargets }: SavedCheck): boolean {
  const { settings, toolchain } = plan.request;
  if (settings.cargoPath || settings.check.command !== "check") return false;
  const cargo = canonicalPath(findExecutable("cargo", toolOptions(settings)) ?? "");
  const rustup = statOf(path.join(path.dirname(cargo), executableName(currentHost(), "rustup")));
  const isPlain = isWithin(path.join(toolchain.sysroot, "bin"), cargo) || rustup?.size === statOf(cargo)?.size;
  return isPlain && !ownTargets.some(({ unit }) => unit.kind === "proc-macro");
}
