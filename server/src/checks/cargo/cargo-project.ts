import { mkdirSync } from "node:fs";
import path from "node:path";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { PHASE, phaseOf } from "../../../../diagnostics/src/diagnosis/phase";
import { duplicatedCrate } from "../../../../diagnostics/src/diagnosis/wording-patterns";
import { dependenciesOf } from "../../../../diagnostics/src/project/dependencies/dependencies";
import { describeVersions } from "../../../../diagnostics/src/stories/dependencies/two-versions";
import { ProjectDependencies } from "../../dependencies/project-dependencies";
import { canonicalPath, stampOf, statOf } from "../../system/files";
import { removeDirectory } from "../../system/scratch";
import { checkUntilSteady, type DiskSources } from "../disk-sources";
import { stampOfInputs } from "../input-stamp";
import type { CheckOptions, CheckSettings, Project, ProjectCheck } from "../project";
import { ProjectStore } from "../project-store";
import { ProjectToolchain } from "../project-toolchain";
import { Mirror } from "../trials/mirror";
import { areApart, noticesOf, whyNotCompiled } from "./coverage";
import { withReport } from "./known-results";
import { stampConfiguration } from "./layout/configuration";
import { Members } from "./layout/members";
import { readMetadata, type MetadataRequest } from "./layout/metadata";
import type { Standpoint } from "./layout/standpoint";
import { refusalOf, type CargoRefusal } from "./output/cargo-failure";
import { manifestProblem } from "./output/manifest-problem";
import type { CargoReport } from "./output/report";
import { holdsBuilds, userTargets } from "./reuse/user-builds";
import { cargoCheck, type CargoRequest } from "./run-cargo";
import { SavedCheck, type CheckPlan } from "./saved-check";
import { Selector, type Selection } from "./selection";
import { SparedLock } from "./spared-lock";
import { TargetDirectory } from "./target-directory";
import { CargoTrials } from "./trial/cargo-trials";
import { UserArguments } from "./user-arguments";
import { checkNarrowly, checkWhole } from "./check-attempts";

export class CargoProject implements Project {
  readonly anchor: string;
  private readonly user: UserArguments;
  private readonly store: ProjectStore;
  private readonly toolchain: ProjectToolchain;
  private readonly dependencies = new ProjectDependencies();
  private readonly ownTarget = new TargetDirectory();
  private readonly lock = new SparedLock();
  private readonly trials = new CargoTrials(() => this.openMirror());
  /** Its results hold as long as the build is set up the same way. */
  private last: { saved: SavedCheck; setUp: string } | undefined;

  constructor(
    private readonly standpoint: Standpoint,
    private members: Members,
    private readonly settings: CheckSettings,
  ) {
    this.anchor = standpoint.manifest;
    this.user = new UserArguments(settings.check.extraArgs, settings.check.allTargets);
    this.store = new ProjectStore(standpoint.folder);
    this.toolchain = new ProjectToolchain(standpoint.folder, settings);
  }

  check(signal?: AbortSignal, options: CheckOptions = {}): Promise<ProjectCheck> {
    return checkUntilSteady(async (): Promise<ProjectCheck & { sources: DiskSources }> => {
      const startedAt = Date.now();
      const planned = await this.planCheck(signal, options);
      const saved = await this.checkSaved(planned).catch((error: unknown) => refusedCheck(planned, refusalOf(error)));
      const { plan, results, sources } = saved;
      const problems = withVersionNotes(saved.problems, sources);
      const isRead = (file: string): boolean => saved.ownTargets.some((target) => target.readsAny([file]));
      const isSettled = (file: string): boolean =>
        results.askedFor.has(file) ||
        saved.ownTargets.some((target) => results.selected.has(target.unit.rootFile) && target.readsAny([file]));
      return {
        toolchain: plan.request.toolchain,
        sources,
        problems,
        notices: () => noticesOf(saved),
        covers: (file) => saved.manifests.includes(file) || plan.members.isBesideTarget(file) || isRead(file),
        leavesOut: (file) => !results.isWhole && !isSettled(file),
        whyNotCompiled: (file) => whyNotCompiled(saved, file),
        stamp: () => this.stampCheck(saved, startedAt),
        areApart: (one, other) => areApart(saved, one, other),
        agreeTo: (name, signal) => this.dependencies.releases.agreeTo(name, { ...plan.request, signal }),
        prepareIndex: (signal) => {
          const errors = problems.filter((problem) => phaseOf(problem) <= PHASE.types);
          return this.dependencies.prepare(
            saved,
            errors.map(({ file }) => file),
            signal,
          );
        },
        ...this.trials.on(saved),
      };
    });
  }

  isCold(): boolean {
    const targets = [this.chosenTarget() ?? this.store.slot().target, ...userTargets(this.members)];
    return !targets.some((target) => holdsBuilds(target, this.user.profile));
  }

  dispose(): void {
    this.trials.close();
    this.store.release();
  }

  private async planCheck(signal: AbortSignal | undefined, { focus, lowPriority }: CheckOptions): Promise<CheckPlan> {
    const { folder, manifest } = this.standpoint;
    const toolchain = await this.toolchain.get();
    if (!this.members.isCurrent) this.members = new Members(await readMetadata(this.metadataRequest(signal)));
    const { members, settings, dependencies } = this;
    const slot = this.store.slot();
    const target = this.chosenTarget() ?? slot.target;
    const place = { directory: members.root };
    const request = { folder, manifest, place, target, settings, toolchain, signal, lowPriority };
    if (this.last?.setUp !== this.stampSetUp(request)) this.last = undefined;
    const selector = new Selector(members, this.standpoint.takes(members), this.user);
    const whole = this.last?.saved.plan.whole ?? selector.whole();
    return { request, slot, members, selector, focus, selection: whole, whole, dependencies };
  }

  private async checkSaved(plan: CheckPlan): Promise<SavedCheck> {
    const { request, slot, members, selector, focus } = plan;
    const earlier = this.last?.saved.results;
    const sparesLock = this.settings.sparesLockFile && !this.user.isLocked;
    const check = (selection: Selection): Promise<CargoReport> => {
      const run = (asked: CargoRequest): Promise<CargoReport> =>
        asked.target === slot.target
          ? this.ownTarget.check(asked, members, selection)
          : cargoCheck(asked, selection.runs);
      return sparesLock ? this.lock.during(request, run) : run(request);
    };
    const narrow = focus && selector.narrowed(focus, earlier?.targets ?? []);
    const { selection, report } =
      (narrow && (await checkNarrowly(narrow, focus.files, check))) ?? (await checkWhole(selector, plan.whole, check));
    const whole = selection.targets ? plan.whole : selection;
    const done = { ...plan, selection, whole };
    const saved = new SavedCheck(done, withReport(earlier, report, done));
    this.last = { setUp: this.stampSetUp(request), saved };
    return saved;
  }

  private chosenTarget(): string | undefined {
    const chosen = this.user.valueOf("--target-dir") ?? this.settings.check.targetDir;
    return chosen ? canonicalPath(path.resolve(this.members.root, chosen)) : undefined;
  }

  private stampSetUp({ toolchain, target }: CargoRequest): string {
    const { root, directories } = this.members;
    const manifests = [root, ...directories].map((folder) => path.join(folder, "Cargo.toml"));
    const files = [...manifests, path.join(root, "Cargo.lock")];
    // Clearing the caches takes away what the results refer to.
    return [
      toolchain.version,
      statOf(target)?.birthtimeMs,
      stampConfiguration(this.standpoint.folder),
      ...files.map(stampOf),
    ].join();
  }

  private stampCheck(saved: SavedCheck, startedAt: number): string | undefined {
    const { request } = saved.plan;
    const inputs = stampOfInputs(saved.listInputs(), startedAt);
    return inputs && [this.stampSetUp(request), this.toolchain.stamp(request.toolchain), inputs].join();
  }

  private metadataRequest(signal?: AbortSignal): MetadataRequest {
    return { manifest: this.anchor, folder: this.standpoint.folder, settings: this.settings, signal };
  }

  private openMirror(): Mirror {
    const { mirror } = this.store.slot();
    removeDirectory(mirror);
    mkdirSync(mirror);
    return new Mirror(mirror);
  }
}

/** A manifest that cargo reads and cannot resolve is an error like any other. */
function refusedCheck(plan: CheckPlan, refusal: CargoRefusal): SavedCheck {
  const nothing = withReport(undefined, { targets: [], scripts: [], packages: [], remarks: [] }, plan);
  const { sources, manifests } = new SavedCheck(plan, nothing);
  const problem = manifestProblem(refusal, { directory: plan.request.folder }, sources, manifests);
  if (!problem) throw refusal;
  return new SavedCheck(plan, { ...nothing, remarks: [problem] });
}

function withVersionNotes(problems: readonly Problem[], sources: DiskSources): Problem[] {
  return problems.map((problem) => {
    const name = duplicatedCrate(problem);
    const dependencies = name ? dependenciesOf(sources) : undefined;
    const finding = name && dependencies && describeVersions(name, dependencies);
    return finding ? { ...problem, finding } : problem;
  });
}
