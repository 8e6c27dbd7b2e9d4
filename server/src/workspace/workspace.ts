import { createHash } from "node:crypto";
import path from "node:path";
import type { Settings } from "../../../protocol/settings";
import { clearCaches, trimCaches } from "../checks/cache-size";
import { readSavedText } from "../checks/disk-sources";
import { loadFixFinder, type FixFinder } from "../checks/fix-finder";
import { isManifest } from "../checks/paths";
import { toolOptions } from "../checks/project-toolchain";
import { QuietTexts } from "../history/remembered";
import { afterBurst } from "../system/yielding";
import { Cancelled, Failure } from "../system/failure";
import { isBuildOutput } from "../system/files";
import { findToolchain, type Toolchain } from "../toolchain/toolchain";
import type { Documents } from "./documents";
import { ForeignProblems } from "./foreign-problems";
import { Projects } from "./projects";
import { DEFAULT_SETTINGS } from "./settings";
import type { TrackedProject } from "./tracked-project";
import { TrialScheduler, type View } from "./trial-scheduler";

const TRIM_EVERY_MS = 30 * 60_000;
/** A checkout or a formatter changes many files, one event each. */
const DISK_QUIET_MS = 200;
const PREPARE_AFTER_MS = 10_000;
const SETS_UP_A_BUILD = /^(Cargo\.toml|rust-toolchain(\.toml)?|config(\.toml)?)$/;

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

export interface Environment {
  trusted: boolean;
  rustAnalyzer: boolean;
}

/** Decides when to check and when to try fixes. Every process that the workspace can influence starts from here. */
export class Workspace {
  settings: Settings = DEFAULT_SETTINGS;
  environment: Environment = { trusted: false, rustAnalyzer: false };
  readonly projects: Projects;
  readonly foreign: ForeignProblems;
  readonly trials: TrialScheduler;
  /** Set once it has loaded, for those who must not wait. */
  finder: FixFinder | undefined;
  private loadingFinder: Promise<FixFinder> | undefined;
  private shown: Partial<View> = {};
  private readonly diskHashes = new Map<string, string>();
  private readonly quietTexts = new QuietTexts();
  private readonly changedOnDisk = new Set<string>();
  private diskQuiet: NodeJS.Timeout | undefined;
  private beforePreparing: NodeJS.Timeout | undefined;
  private hasToolchain = false;
  private trimmedAt = -Infinity;

  constructor(
    private readonly documents: Documents,
    private readonly listener: WorkspaceListener,
  ) {
    this.foreign = new ForeignProblems(documents);
    this.projects = new Projects(
      documents,
      {
        whileChecking: (tracked, run) => this.whileChecking(tracked, run),
        analysisChanged: (tracked) => this.analysisChanged(tracked),
        failed: (error) => listener.failed(error),
        followsUnsavedText: () => this.settings.fixes.verify !== "off",
        quietVersions: (sources) => this.quietTexts.versionsOf(sources),
        historyLoaded: () => {
          listener.pagesChanged();
          this.trials.wake();
        },
      },
      () => this.settings,
    );
    this.trials = new TrialScheduler({
      projects: () => this.projects.all(),
      view: () => this.view,
      mode: () => this.settings.fixes.verify,
      finder: () => this.loadFinder(),
      busyChanged: (busy) => listener.tryingChanged(busy),
      verdictChanged: () => listener.pagesChanged(),
      failed: (error) => listener.failed(error),
    });
  }

  get publishesDiagnostics(): boolean {
    const { diagnostics } = this.settings;
    return diagnostics === "on" || (diagnostics === "auto" && !this.environment.rustAnalyzer);
  }

  configure(settings: Settings, environment: Environment): void {
    const identity = (): string =>
      JSON.stringify([this.settings.cargoPath, this.settings.check, this.environment.trusted]);
    const before = identity();
    [this.settings, this.environment] = [settings, environment];
    if (identity() !== before) this.forgetProjects();
    if (!environment.rustAnalyzer) this.foreign.clear();
    for (const tracked of this.projects.all()) this.listener.problemsChanged(tracked);
    for (const file of this.documents.openRustFiles()) this.opened(file);
    this.trials.wake();
  }

  forgetProjects(): void {
    this.dropped(this.projects.dropAll());
  }

  opened(file: string): void {
    this.edited(file);
    if (file.endsWith(".rs")) this.inBackground(afterBurst().then(() => this.takeUp(file)));
  }

  edited(file: string): void {
    for (const tracked of file.endsWith(".rs") || isManifest(file) ? this.projects.affectedBy(file) : []) {
      const wasCurrent = tracked.isCurrent;
      tracked.textChanged();
      if (wasCurrent !== tracked.isCurrent) this.listener.pagesChanged();
    }
    this.trials.wake();
  }

  closed(file: string): void {
    this.quietTexts.settled(file);
    this.edited(file);
    this.dropped(this.projects.prune());
  }

  /** The user has typed in the file. */
  typed(file: string): void {
    if (!this.checksEveryFile && file.endsWith(".rs")) this.quietTexts.editing(file, this.foreign.hasErrors());
    this.edited(file);
  }

  saved(file: string): void {
    this.quietTexts.settled(file);
    this.isNewOnDisk(file);
    this.changedOnDisk.delete(file);
    this.inBackground(this.filesChanged([file]));
  }

  /** From a file watcher, which also reports saves and what builds write. */
  noticedOnDisk(file: string): void {
    if (isBuildOutput(file) || !this.isNewOnDisk(file)) return;
    this.changedOnDisk.add(file);
    clearTimeout(this.diskQuiet);
    this.diskQuiet = setTimeout(() => {
      this.inBackground(this.filesChanged([...this.changedOnDisk]));
      this.changedOnDisk.clear();
    }, DISK_QUIET_MS);
  }

  /** What the user sees has changed, or the errors that rust-analyzer shows there. */
  show(view: Partial<View> = {}): void {
    this.shown = { ...this.shown, ...view };
    const needy = this.view.visible.filter((file) => this.environment.trusted && this.foreign.hasErrorIn(file));
    for (const file of needy) this.inBackground(this.checkIfNeeded(file));
    this.trials.wake();
  }

  /** Whether a check that will bring this file's fixes is being set up or is running. */
  isCheckingFor(file: string): boolean {
    if (!this.environment.trusted) return false;
    return this.projects.isOpening(file) || this.projects.affectedBy(file).some((tracked) => tracked.isChecking);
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
    clearTimeout(this.diskQuiet);
    clearTimeout(this.beforePreparing);
    this.environment = { ...this.environment, trusted: false };
    this.projects.dropAll();
  }

  /** A plain client does not say what is visible, so all that it has open counts. */
  private get view(): View {
    return { visible: this.shown.visible ?? this.documents.openRustFiles(), cursor: this.shown.cursor };
  }

  private requireTrust(): void {
    if (!this.environment.trusted)
      throw new Failure(
        "Errata runs the compiler only in a trusted workspace. Trust this folder to check and fix its code.",
      );
  }

  private get checksEveryFile(): boolean {
    return this.publishesDiagnostics || !this.environment.rustAnalyzer;
  }

  private wantsCheckOf(file: string): boolean {
    return this.checksEveryFile || (this.view.visible.includes(file) && this.foreign.hasErrorIn(file));
  }

  private async takeUp(file: string): Promise<void> {
    if (!this.environment.trusted || !this.documents.openText(file)) return;
    if (this.wantsCheckOf(file)) return this.checkIfNeeded(file);
    this.prepareSoon();
    if (this.hasToolchain) return;
    // The explanations should be this toolchain's even if there is never a check. A check reports its failures.
    await this.toolchainFor(path.dirname(file)).then(
      (toolchain) => this.useToolchain(toolchain),
      (error: unknown) => this.listener.log(String(error)),
    );
  }

  /** Beside rust-analyzer, which by then has begun to build what a check can reuse, if it ever does. */
  private prepareSoon(): void {
    clearTimeout(this.beforePreparing);
    this.beforePreparing = setTimeout(() => {
      const mayPrepare = this.environment.trusted && this.settings.fixes.verify === "automatic";
      for (const file of mayPrepare ? this.view.visible.filter((other) => other.endsWith(".rs")) : []) {
        const preparing = this.projects.open(file).then((tracked) => tracked?.prepare());
        preparing.catch((error: unknown) => this.listener.log(String(error)));
      }
    }, PREPARE_AFTER_MS);
  }

  private async checkIfNeeded(file: string): Promise<void> {
    const tracked = await this.projects.open(file);
    const isChecked = tracked && !tracked.needsCheck && !tracked.isChecking && !tracked.analysis?.check.leavesOut(file);
    if (!isChecked) await tracked?.checkFor(file);
    else if (this.publishesDiagnostics) this.listener.problemsChanged(tracked);
  }

  private async filesChanged(changed: readonly string[]): Promise<void> {
    const files = changed.filter((file) => file.endsWith(".rs") || SETS_UP_A_BUILD.test(path.basename(file)));
    if (!this.environment.trusted || files.length === 0) return;
    const setsUp = files.some((file) => !file.endsWith(".rs"));
    if (setsUp) this.projects.forgetMembership();
    const affected = new Set(files.flatMap((file) => this.projects.affectedBy(file)));
    for (const tracked of affected) {
      if (this.checksEveryFile) this.inBackground(tracked.check(setsUp ? undefined : files));
      else tracked.invalidate();
    }
    // A project that could not be opened before may open now.
    const open = this.documents.openRustFiles().filter((file) => setsUp || files.includes(file));
    const manifests = files.filter((file) => isManifest(file) && this.documents.openText(file));
    this.show();
    for (const file of [...open, ...manifests]) if (this.wantsCheckOf(file)) await this.checkIfNeeded(file);
    if (setsUp) this.dropped(this.projects.prune());
  }

  private isNewOnDisk(file: string): boolean {
    const text = readSavedText(file);
    const hash = text === undefined ? "" : createHash("sha1").update(text).digest("base64");
    const isNew = this.diskHashes.get(file) !== hash;
    this.diskHashes.set(file, hash);
    return isNew;
  }

  private whileChecking<T>(tracked: TrackedProject, run: () => Promise<T>): Promise<T> {
    const { anchor } = tracked.project;
    const name = path.basename(anchor.endsWith(".rs") ? anchor : path.dirname(anchor));
    const running = this.listener.whileChecking(name, () => tracked.stop(), run);
    this.inBackground(this.loadFinder());
    return running;
  }

  private analysisChanged(tracked: TrackedProject): void {
    this.listener.problemsChanged(tracked);
    this.listener.pagesChanged();
    if (!tracked.analysis) return;
    this.useToolchain(tracked.analysis.check.toolchain);
    this.trials.wake();
    if (Date.now() - this.trimmedAt > TRIM_EVERY_MS) this.inBackground(this.trim());
  }

  private async trim(): Promise<void> {
    this.trimmedAt = Date.now();
    const { maxMegabytes } = this.settings.cache;
    const megabytes = await trimCaches(maxMegabytes);
    if (megabytes <= maxMegabytes) return;
    throw new Failure(
      `The open projects' caches take ${megabytes} MB, more than errata.cache.maxMegabytes. They are removed once closed; raise the setting to keep them.`,
    );
  }

  private useToolchain(toolchain: Toolchain): void {
    this.hasToolchain = true;
    this.listener.toolchainFound(toolchain);
  }

  private dropped(projects: readonly TrackedProject[]): void {
    for (const tracked of projects) tracked.invalidate();
  }

  private inBackground(work: Promise<unknown>): void {
    work.catch((error: unknown) => error instanceof Cancelled || this.listener.failed(error));
  }
}
