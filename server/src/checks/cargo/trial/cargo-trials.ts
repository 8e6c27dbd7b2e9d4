import path from "node:path";
import type { Texts } from "../../../../../diagnostics/src/compiler/edits";
import type { Problem } from "../../../../../diagnostics/src/compiler/problem";
import { isWithin } from "../../../system/files";
import type { ProjectCheck, TrialOptions } from "../../project";
import type { Mirror } from "../../trials/mirror";
import { surroundingFolders } from "../../trials/surroundings";
import { TrialRunner, type TrialContent } from "../../trials/trial-runner";
import { configuredPaths, stampConfiguration } from "../layout/configuration";
import type { SavedCheck } from "../saved-check";
import { runCargoTests } from "./cargo-tests";
import { CargoTrial } from "./cargo-trial";
import { MirrorCargo } from "./mirror-cargo";
import { requireConsent } from "./new-dependencies";
import { ReplayTrial } from "./replay-trial";
import { TrialTarget } from "./trial-target";

/**
 * A project's trials. Replaying the compiler runs that failed is quick and rules out most candidates.
 * cargo has the last word whenever a change can reach anything else.
 */
export class CargoTrials {
  private readonly runner: TrialRunner;
  private readonly target = new TrialTarget();
  private readonly provenReplays = new Set<string>();

  constructor(openMirror: () => Mirror) {
    this.runner = new TrialRunner(openMirror);
  }

  on(saved: SavedCheck): Pick<ProjectCheck, "trial" | "runTests"> {
    const content = contentOf(saved);
    const cargo = new MirrorCargo(saved, this.target);
    const [byReplay, byCargo] = [new ReplayTrial(saved, this.provenReplays), new CargoTrial(saved, cargo)];
    const climb = async (mirror: Mirror, changed: Texts, options: TrialOptions): Promise<Problem[]> => {
      const replayed = options.isLikelyToPass ? undefined : await byReplay.run(mirror, changed, options);
      if (replayed?.isFinal) return replayed.problems;
      if (replayed?.hasPassed) options.onCratePassed?.(replayed.problems);
      return byCargo.run(mirror, changed, options, replayed !== undefined);
    };
    return {
      trial: async (changed, options = {}) => {
        if (!options.mayAddDependencies) requireConsent(saved, changed);
        return this.runner.run(content, changed, options.signal, (mirror) => climb(mirror, changed, options));
      },
      runTests: async (changed, options = {}) => {
        if (!options.mayAddDependencies) requireConsent(saved, changed);
        return this.runner.use(content, changed, options.signal, (mirror) =>
          runCargoTests({ saved, cargo, mirror, changed }, options),
        );
      },
    };
  }

  close(): void {
    this.runner.close();
  }
}

function contentOf(saved: SavedCheck): TrialContent {
  const { plan, results, directories, manifests } = saved;
  const { request, members, selection, focus } = plan;
  // A result holds the problems of the targets that were checked, so it depends on which those were.
  const scope =
    results.isWhole && !selection.targets
      ? selection.runs
      : [selection.runs, [...results.selected], focus?.isExclusive];
  // A script may also watch the system's headers, which need no copy.
  const isNearby = (place: string): boolean =>
    [...directories, ...surroundingFolders(members.root)].some((folder) => place.startsWith(folder));
  return {
    version: JSON.stringify([request.toolchain.version, stampConfiguration(request.folder), scope]),
    root: members.root,
    packages: directories,
    paths: () =>
      [
        ...manifests,
        path.join(members.root, "Cargo.lock"),
        ...members.all.flatMap(({ declared }) => [
          declared.manifest_path,
          ...declared.targets.map((target) => target.src_path),
        ]),
        ...saved.ownTargets.flatMap((target) => target.pathsRead),
        ...results.scripts.flatMap((script) => script.places).filter(isNearby),
        ...configuredPaths(request.folder).map((configured) => configured.path),
      ].filter((named) => !isWithin(request.target, named)),
    needsRepository: saved.ownTargets.some(({ unit }) => unit.kind === "custom-build"),
  };
}
