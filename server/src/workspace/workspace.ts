import path from "node:path";
import { withChanges } from "../../../diagnostics/src/compiler/sources";
import type { Settings } from "../../../protocol/settings";
import { clearCaches } from "../checks/cache-size";
import { loadFixFinder, type FixFinder } from "../checks/fix-finder";
import { toolOptions } from "../checks/project-toolchain";
import { QuietTexts } from "../history/remembered";
import { Cancelled, Failure } from "../system/failure";
import { afterBurst } from "../system/yielding";
import { findToolchain, type Toolchain } from "../toolchain/toolchain";
import { CacheTrimmer } from "./cache-trimmer";
import { CheckComparison } from "./check-comparison";
import { CheckPolicy } from "./check-policy";
import { CheckScheduler } from "./check-scheduler";
import type { Documents } from "./documents";
import { ForeignProblems } from "./foreign-problems";
import { Projects } from "./projects";
import type { TrackedProject } from "./tracked-project";
import { TrialScheduler } from "./trial-scheduler";

export interface WorkspaceListener {
  whileChecking<T>(name: string, cancel: () => void, run: () => Promise<T>): Promise<T>;
  /** The project's analysis is new, or gone. */
  problemsChanged(project: TrackedProject): void;
  pagesChanged(): void;
  tryingChanged(trying: boolean): void;
  toolchainFound(toolchain: Toolchain): void;
  failed(error: unknown): void;
  log(line: string): void;
}

const UNCONFIGURED = new CheckPolicy({}, { trusted: false, rustAnalyzer: false }, () => undefined);

/** Ties the projects to the two schedulers, and keeps an untrusted workspace from starting a process. */
export class Workspace {
  policy = UNCONFIGURED;
  readonly projects: Projects;
  readonly foreign: ForeignProblems;
  readonly comparison: CheckComparison;
  readonly checks: CheckScheduler;
  readonly trials: TrialScheduler;
  /** Set once it has loaded, for those who must not wait. */
  finder: FixFinder | undefined;
  private loadingFinder: Promise<FixFinder> | undefined;
  private readonly trimmer = new CacheTrimmer();
  private hasToolchain = false;

  constructor(
    private readonly documents: Documents,
    private readonly listener: WorkspaceListener,
  ) {
    const quietTexts = new QuietTexts();
    this.foreign = new ForeignProblems(documents);
    this.comparison = new CheckComparison(this.foreign, () => this.policy);
    this.projects = new Projects(
      documents,
      {
        whileChecking: (tracked, run) => this.whileChecking(tracked, run),
        analysisChanged: (tracked) => this.analysisChanged(tracked),
        failed: (error) => listener.failed(error),
        followsUnsavedText: (tracked, isAsked) =>
          this.settings.fixes.verify !== "off" &&
          (isAsked || this.policy.checksUnasked) &&
          !this.comparison.disagree(tracked),
        quietVersions: (sources) => quietTexts.versionsOf(sources),
        historyLoaded: () => this.refresh(),
      },
      () => this.settings,
    );
    this.checks = new CheckScheduler(documents, this.projects, this.foreign, quietTexts, {
      policy: () => this.policy,
      problemsChanged: (tracked) => listener.problemsChanged(tracked),
      pagesChanged: () => listener.pagesChanged(),
      wakeTrials: () => this.trials.wake(),
      findToolchain: (file) => this.findToolchainOnce(file),
      inBackground: (work) => this.inBackground(work),
      log: (line) => listener.log(line),
    });
    this.trials = new TrialScheduler({
      projects: () => this.projects.all(),
      view: () => this.checks.view,
      mode: () => this.settings.fixes.verify,
      isWorthTrying: (tracked, problem) => !this.comparison.disagree(tracked, problem.file),
      finder: () => this.loadFinder(),
      busyChanged: (busy) => listener.tryingChanged(busy),
      verdictChanged: () => listener.pagesChanged(),
      failed: (error) => listener.failed(error),
    });
  }

  get settings(): Settings {
    return this.policy.settings;
  }

  configure(policy: CheckPolicy): void {
    const before = this.policy;
    this.policy = policy;
    if (!policy.checksLike(before)) this.checks.forgetProjects();
    for (const tracked of this.projects.all()) this.listener.problemsChanged(tracked);
    this.checks.reopenAll();
    this.refresh();
  }

  /** rust-analyzer's diagnostics are others. */
  foreignChanged(): void {
    for (const tracked of this.projects.all()) {
      this.comparison.update(tracked);
      if (this.policy.publishes(tracked.project.anchor)) this.listener.problemsChanged(tracked);
    }
    this.checks.show();
    this.refresh();
  }

  /** For a command of the user's, which must say why when it cannot run. */
  async projectFor(file: string): Promise<TrackedProject> {
    this.requireTrust();
    const tracked = await this.projects.open(file);
    if (!tracked)
      throw new Failure(`${path.basename(file)} is not a saved Rust file of yours. Open one and try again.`);
    return tracked;
  }

  async toolchainFor(directory: string): Promise<Toolchain> {
    this.requireTrust();
    return findToolchain(directory, toolOptions(this.settings));
  }

  loadFinder(): Promise<FixFinder> {
    return (this.loadingFinder ??= loadFixFinder((line) => this.listener.log(line)).then(
      (finder) => (this.finder = finder),
    ));
  }

  cancelWork(): void {
    this.trials.halt();
    for (const tracked of this.projects.all()) tracked.stop();
  }

  clearCaches(): Promise<number> {
    // Trials replay against the target directory, so the analyses go with it.
    for (const tracked of this.projects.all()) tracked.stop();
    return clearCaches().finally(() => this.projects.all().forEach((tracked) => (tracked.needsCheck = true)));
  }

  dispose(): void {
    this.checks.dispose();
    this.policy = UNCONFIGURED;
    this.projects.dropAll();
  }

  private requireTrust(): void {
    if (!this.policy.environment.trusted)
      throw new Failure(
        "Errata runs the compiler only in a trusted workspace. Trust this folder to check and fix its code.",
      );
  }

  private refresh(): void {
    this.listener.pagesChanged();
    this.trials.wake();
  }

  private whileChecking<T>(tracked: TrackedProject, run: () => Promise<T>): Promise<T> {
    const { anchor } = tracked.project;
    const name = path.basename(anchor.endsWith(".rs") ? anchor : path.dirname(anchor));
    const running = this.listener.whileChecking(name, () => tracked.stop(), run);
    this.inBackground(this.readAhead(tracked));
    this.listener.pagesChanged();
    return running;
  }

  /** The server has nothing to do while the compiler runs, and a long file takes as long to read as a fix to try. */
  private async readAhead(tracked: TrackedProject): Promise<void> {
    const [finder] = await Promise.all([this.loadFinder(), afterBurst()]);
    const before = tracked.analysis?.check.sources;
    for (const file of this.checks.view.visible.filter((other) => tracked.covers(other) && other.endsWith(".rs"))) {
      const text = this.documents.openText(file)?.clean;
      if (!before || text === undefined || text === before.read(file)) continue;
      for (const sources of [before, withChanges(before, new Map([[file, text]]))]) {
        await new Promise(setImmediate);
        if (tracked.isChecking) finder.readAhead(file, sources);
      }
    }
  }

  private analysisChanged(tracked: TrackedProject): void {
    this.comparison.update(tracked);
    this.listener.problemsChanged(tracked);
    this.refresh();
    if (!tracked.analysis) return;
    this.useToolchain(tracked.analysis.check.toolchain);
    this.inBackground(this.trimmer.trimIfDue(this.settings.cache.maxMegabytes));
  }

  /** The explanations should be this toolchain's even if there is never a check. A check reports its failures. */
  private async findToolchainOnce(file: string): Promise<void> {
    if (this.hasToolchain) return;
    await this.toolchainFor(path.dirname(file)).then(
      (toolchain) => this.useToolchain(toolchain),
      (error: unknown) => this.listener.log(String(error)),
    );
  }

  private useToolchain(toolchain: Toolchain): void {
    this.hasToolchain = true;
    this.listener.toolchainFound(toolchain);
  }

  private inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => error instanceof Cancelled || this.listener.failed(error));
  }
}
