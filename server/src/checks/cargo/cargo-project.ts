import { mkdirSync } from "node:fs";
import path from "node:path";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { duplicatedCrate } from "../../../../diagnostics/src/diagnosis/wording-patterns";
import { describeVersions } from "../../../../diagnostics/src/guides/duplicate-crates";
import { ProjectDependencies } from "../../dependencies/project-dependencies";
import { canonicalPath, stampOf, statOf } from "../../system/files";
import { removeDirectory } from "../../system/scratch";
import { checkUntilSteady, type DiskSources } from "../disk-sources";
import type { CheckOptions, CheckSettings, Project, ProjectCheck } from "../project";
import { ProjectStore } from "../project-store";
import { ProjectToolchain } from "../project-toolchain";
import { Mirror } from "../trials/mirror";
import { areApart, noticesOf, whyNotCompiled } from "./coverage";
import { withReport, type KnownResults } from "./known-results";
import { stampConfiguration } from "./layout/configuration";
import { Members } from "./layout/members";
import { readMetadata, type MetadataRequest } from "./layout/metadata";
import type { Standpoint } from "./layout/standpoint";
import { refusalOf } from "./output/cargo-failure";
import { manifestProblem } from "./output/manifest-problem";
import type { CargoReport } from "./output/report";
import { holdsBuilds, userTargets } from "./reuse/user-builds";
import { cargoCheck } from "./run-cargo";
import { SavedCheck, type CheckPlan } from "./saved-check";
import { Selector, type Selection } from "./selection";
import { TargetDirectory } from "./target-directory";
import { CargoTrials } from "./trial/cargo-trials";
import { UserArguments } from "./user-arguments";
import { checkNarrowly, checkWhole } from "./check-attempts";

/** Results hold for one set-up of the build. */
interface Memory {
  setUp: string;
  results: KnownResults;
  whole: Selection;
}

export class CargoProject implements Project {
  readonly anchor: string;
  private readonly user: UserArguments;
  private readonly store: ProjectStore;
  private readonly toolchain: ProjectToolchain;
  private readonly dependencies = new ProjectDependencies();
  private readonly ownTarget = new TargetDirectory();
  private readonly trials = new CargoTrials(() => this.openMirror());
  private memory: Memory | undefined;

  constructor(
    private readonly standpoint: Standpoint,
    private members: Members,
    private readonly settings: CheckSettings,
  ) {
    this.anchor = standpoint.manifest;
    this.user = new UserArguments(settings.check.extraArgs);
    this.store = new ProjectStore(standpoint.folder);
    this.toolchain = new ProjectToolchain(standpoint.folder, settings);
  }

  check(signal?: AbortSignal, options: CheckOptions = {}): Promise<ProjectCheck> {
    return checkUntilSteady(async (): Promise<ProjectCheck & { sources: DiskSources }> => {
      const saved = await this.checkSaved(signal, options);
      const { plan, results, sources } = saved;
      const problems = await this.withVersionNotes(saved.problems, signal);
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
        areApart: (one, other) => areApart(saved, one, other),
        agreeTo: (name, signal) => this.dependencies.releases.agreeTo(name, { ...plan.request, signal }),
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

  private async checkSaved(signal: AbortSignal | undefined, { focus, lowPriority }: CheckOptions): Promise<SavedCheck> {
    const { folder, manifest } = this.standpoint;
    const { settings, dependencies } = this;
    const toolchain = await this.toolchain.get();
    if (!this.members.isCurrent) this.members = new Members(await readMetadata(this.metadataRequest(signal)));
    const { members } = this;
    const slot = this.store.slot();
    const target = this.chosenTarget() ?? slot.target;
    const request = {
      folder,
      manifest,
      place: { directory: members.root },
      target,
      settings,
      toolchain,
      signal,
      lowPriority,
    };
    const selector = new Selector(members, this.standpoint.takes(members), this.user);
    const check = (selection: Selection): Promise<CargoReport> =>
      target === slot.target ? this.ownTarget.check(request, members, selection) : cargoCheck(request, selection.runs);

    const memory = this.memory?.setUp === this.stampSetUp(toolchain.version, target) ? this.memory : undefined;
    const whole = memory?.whole ?? selector.whole();
    const plan: CheckPlan = { request, slot, members, selector, focus, selection: whole, whole, dependencies };
    const files = focus?.files ?? [];
    const finish = (selection: Selection, report: CargoReport): SavedCheck => {
      const results = withReport(memory?.results, report, { selection, taken: selector.taken, files });
      return new SavedCheck({ ...plan, selection, whole: selection.targets ? whole : selection }, results);
    };
    const remember = (saved: SavedCheck): SavedCheck => {
      const {
        results,
        plan: { whole: taken },
      } = saved;
      this.memory = { setUp: this.stampSetUp(toolchain.version, target), results, whole: taken };
      return saved;
    };

    const narrow = focus && selector.narrowed(focus, memory?.results.targets ?? []);
    const report = narrow && (await checkNarrowly(narrow, files, check));
    if (narrow && report) return remember(finish(narrow, report));
    try {
      const result = whole.remark
        ? { selection: whole, report: await check(whole) }
        : await checkWhole(selector, check);
      return remember(finish(result.selection, result.report));
    } catch (error) {
      const empty = finish(whole, { targets: [], scripts: [], packages: [], remarks: [] });
      const problem = manifestProblem(refusalOf(error), { directory: folder }, empty.sources, empty.manifests);
      if (!problem) throw error;
      this.memory = undefined;
      return new SavedCheck(empty.plan, { ...empty.results, remarks: [problem] });
    }
  }

  private chosenTarget(): string | undefined {
    const chosen = this.user.valueOf("--target-dir") ?? this.settings.check.targetDir;
    return chosen ? canonicalPath(path.resolve(this.members.root, chosen)) : undefined;
  }

  private stampSetUp(compiler: string, target: string): string {
    const { root, directories } = this.members;
    const manifests = [root, ...directories].map((folder) => path.join(folder, "Cargo.toml"));
    const files = [...manifests, path.join(root, "Cargo.lock")];
    // Clearing the caches takes away what the results refer to.
    return [
      compiler,
      statOf(target)?.birthtimeMs,
      stampConfiguration(this.standpoint.folder),
      ...files.map(stampOf),
    ].join();
  }

  private metadataRequest(signal?: AbortSignal): MetadataRequest {
    return { manifest: this.anchor, folder: this.standpoint.folder, settings: this.settings, signal };
  }

  private async withVersionNotes(problems: Problem[], signal?: AbortSignal): Promise<Problem[]> {
    if (!problems.some(duplicatedCrate)) return problems;
    // Without the graph the error still stands; it only lacks the note.
    const graph = await readMetadata(this.metadataRequest(signal), []).catch(() => undefined);
    return problems.map((problem) => {
      const name = duplicatedCrate(problem);
      const message = graph && name && describeVersions(name, graph);
      return message ? { ...problem, finding: message } : problem;
    });
  }

  private openMirror(): Mirror {
    const { mirror } = this.store.slot();
    removeDirectory(mirror);
    mkdirSync(mirror);
    return new Mirror(mirror);
  }
}
