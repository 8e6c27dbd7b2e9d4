import { isManifest } from "../checks/paths";
import type { QuietTexts } from "../history/remembered";
import { afterBurst } from "../system/yielding";
import type { CheckPolicy } from "./check-policy";
import { DiskChanges, isBuildInput } from "./disk-changes";
import type { Documents } from "./documents";
import type { ForeignProblems } from "./foreign-problems";
import type { Projects } from "./projects";
import type { TrackedProject } from "./tracked-project";
import type { View } from "./trial-scheduler";

const PREPARE_AFTER_MS = 10_000;

export interface CheckHost {
  policy(): CheckPolicy;
  problemsChanged(tracked: TrackedProject): void;
  pagesChanged(): void;
  wakeTrials(): void;
  findToolchain(file: string): Promise<void>;
  inBackground(work: Promise<unknown>): void;
  log(line: string): void;
}

/** Decides, from what happens in the editor and on disk, when to check without being asked. */
export class CheckScheduler {
  readonly disk = new DiskChanges((places) => this.host.inBackground(this.changedOnDisk(places)));
  private shown: Partial<View> = {};
  private beforePreparing: NodeJS.Timeout | undefined;

  constructor(
    private readonly documents: Documents,
    private readonly projects: Projects,
    private readonly foreign: ForeignProblems,
    private readonly quietTexts: QuietTexts,
    private readonly host: CheckHost,
  ) {}

  /** A plain client does not say what is visible, so all that it has open counts. */
  get view(): View {
    return { visible: this.shown.visible ?? this.documents.openRustFiles(), cursor: this.shown.cursor };
  }

  opened(file: string): void {
    this.edited(file);
    if (file.endsWith(".rs")) this.host.inBackground(afterBurst().then(() => this.takeUp(file)));
  }

  reopenAll(): void {
    for (const file of this.documents.openRustFiles()) this.opened(file);
  }

  typed(file: string): void {
    if (file.endsWith(".rs") && !this.checksEverySave(file)) this.quietTexts.editing(file, this.foreign.hasErrors());
    this.edited(file);
  }

  saved(file: string): void {
    this.quietTexts.settled(file);
    this.disk.saved(file);
    if (isBuildInput(file)) this.host.inBackground(this.changedOnDisk([file]));
  }

  closed(file: string): void {
    this.quietTexts.settled(file);
    this.edited(file);
    this.dropped(this.projects.prune());
  }

  /** What the user sees has changed, or the problems that rust-analyzer shows there. */
  show(view: Partial<View> = {}): void {
    this.shown = { ...this.shown, ...view };
    for (const file of this.view.visible.filter((other) => this.showsProblem(other))) this.needFixesFor(file);
    this.host.wakeTrials();
  }

  /** The user looks at a problem that rust-analyzer has reported. */
  needFixesFor(file: string): void {
    if (this.policy.checksUnasked) this.host.inBackground(this.checkIfNeeded(file));
  }

  /** Whether a check that will bring this file's fixes is being set up or is running. */
  isCheckingFor(file: string): boolean {
    return this.projects.isOpening(file) || this.projects.affectedBy(file).some((tracked) => tracked.isChecking);
  }

  forgetProjects(): void {
    this.dropped(this.projects.dropAll());
  }

  dispose(): void {
    this.disk.dispose();
    clearTimeout(this.beforePreparing);
  }

  private get policy(): CheckPolicy {
    return this.host.policy();
  }

  private edited(file: string): void {
    for (const tracked of file.endsWith(".rs") || isManifest(file) ? this.projects.affectedBy(file) : []) {
      const wasCurrent = tracked.isCurrent;
      tracked.textChanged();
      if (wasCurrent !== tracked.isCurrent) this.host.pagesChanged();
    }
    this.host.wakeTrials();
  }

  private checksEverySave(file: string): boolean {
    return this.policy.checksUnasked && !this.policy.followsRustAnalyzer(file);
  }

  /** Most files have a warning most of the time, so one counts only under the cursor. */
  private showsProblem(file: string): boolean {
    const { visible, cursor } = this.view;
    const reports = visible.includes(file) ? this.foreign.in(file) : [];
    return reports.some((report) => report.hasErrors || (cursor?.file === file && report.hasLine(cursor.line)));
  }

  private wantsCheckOf(file: string): boolean {
    return this.checksEverySave(file) || (this.policy.checksUnasked && this.showsProblem(file));
  }

  private async takeUp(file: string): Promise<void> {
    if (!this.policy.environment.trusted || !this.documents.openText(file)) return;
    if (this.wantsCheckOf(file)) return this.checkIfNeeded(file);
    this.prepareSoon();
    await this.host.findToolchain(file);
  }

  /** Beside rust-analyzer, which by then has begun to build what a check can reuse, if it ever does. */
  private prepareSoon(): void {
    clearTimeout(this.beforePreparing);
    this.beforePreparing = setTimeout(() => {
      const mayPrepare = this.policy.checksUnasked && this.policy.settings.fixes.verify === "automatic";
      for (const file of mayPrepare ? this.view.visible.filter((other) => other.endsWith(".rs")) : []) {
        const preparing = this.projects.open(file).then((tracked) => tracked?.prepare());
        preparing.catch((error: unknown) => this.host.log(String(error)));
      }
    }, PREPARE_AFTER_MS);
  }

  private async checkIfNeeded(file: string): Promise<void> {
    const tracked = await this.projects.open(file);
    const isChecked = tracked && !tracked.needsCheck && !tracked.isChecking && !tracked.analysis?.check.leavesOut(file);
    if (!isChecked) await tracked?.checkFor(file);
    else if (this.policy.publishes(file)) this.host.problemsChanged(tracked);
  }

  private async changedOnDisk(places: readonly string[]): Promise<void> {
    const { projects, documents } = this;
    const affectedBy = (place: string): TrackedProject[] =>
      isBuildInput(place) ? projects.affectedBy(place) : projects.withSourcesIn(place);
    const changed = places.filter((place) => isBuildInput(place) || affectedBy(place).length > 0);
    if (!this.policy.environment.trusted || changed.length === 0) return;
    this.foreign.outdate();
    const setsUp = changed.some((place) => !place.endsWith(".rs"));
    if (setsUp) projects.forgetMembership();
    const affected = new Set(changed.flatMap(affectedBy));
    if (setsUp) this.dropped(projects.prune());
    for (const tracked of projects.all().filter((other) => affected.has(other)))
      this.catchUp(tracked, setsUp ? undefined : changed);
    // A project that could not be opened before may open now.
    const open = documents.openRustFiles().filter((file) => setsUp || changed.includes(file));
    const manifests = changed.filter((place) => isManifest(place) && documents.openText(place));
    this.show();
    for (const file of [...open, ...manifests]) if (this.wantsCheckOf(file)) await this.checkIfNeeded(file);
    if (setsUp) this.dropped(projects.prune());
  }

  /** The old analysis stays while the user may still be reading it. */
  private catchUp(tracked: TrackedProject, files: readonly string[] | undefined): void {
    const watched = this.view.visible.filter((file) => tracked.covers(file) && this.showsProblem(file));
    if (this.checksEverySave(tracked.project.anchor)) this.host.inBackground(tracked.check(files));
    else if (!this.policy.checksUnasked) tracked.outdate();
    else if (watched.length > 0) this.host.inBackground(tracked.check(files && [...files, ...watched]));
    else tracked.invalidate();
  }

  private dropped(projects: readonly TrackedProject[]): void {
    for (const tracked of projects) tracked.invalidate();
  }
}
