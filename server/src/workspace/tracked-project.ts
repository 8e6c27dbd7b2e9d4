import { areSameTexts, type Texts } from "../../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { Version } from "../../../diagnostics/src/project/changes/version";
import { Analysis } from "../checks/analysis";
import type { Project, ProjectCheck } from "../checks/project";
import { Untriable } from "../checks/trials/untriable";
import { versionAtHead } from "../history/committed";
import { snapshotOf } from "../history/remembered";
import { Cancelled } from "../system/failure";
import type { Documents } from "./documents";

/** A pause in typing this long starts a look at the unsaved text. */
const PAUSE_MS = 400;
/** A fix comes as one change for each of its files, soon after the editor has asked for it. */
const FIX = { pauseMs: 50, comesWithinMs: 3000 };

export interface ProjectEvents {
  /** Wraps a check of the saved files, to show progress. */
  whileChecking<T>(project: TrackedProject, run: () => Promise<T>): Promise<T>;
  analysisChanged(project: TrackedProject): void;
  failed(error: unknown): void;
  /** @param isAsked the change is a fix that the user has applied */
  followsUnsavedText(project: TrackedProject, isAsked: boolean): boolean;
  /** Versions that are taken to have compiled, though no check of Errata's saw it. */
  quietVersions(sources: Sources): Version[];
  /** The analysis knows its earlier versions now, so its causes and fixes may be others. */
  historyLoaded(): void;
}

/** One project in the editor: its latest analysis, and whether that still describes the text. */
export class TrackedProject {
  analysis: Analysis | undefined;
  /** A file was saved since the last check began, or there has been none. */
  needsCheck = true;
  /** Why the last check gave no analysis. */
  failure: unknown;
  private saved: Analysis | undefined;
  private checking: Promise<void> | undefined;
  private checkControl = new AbortController();
  private textControl = new AbortController();
  private matchesText = false;
  /** Set until the look at the unsaved text that it starts has ended. */
  private pause: NodeJS.Timeout | undefined;
  private covered = new Map<string, boolean>();
  /** The files that no finished check has been for yet. Undefined stands for the whole project. */
  private wanted: Set<string> | undefined = new Set();
  private isPreparing = false;
  private fixAskedAt = -Infinity;
  private lastCompiled: Version | undefined;
  private recalling: Promise<void> | undefined;

  constructor(
    readonly project: Project,
    private readonly documents: Documents,
    private readonly events: ProjectEvents,
  ) {}

  /** Whether `analysis` is of the text as it is now, so that its verdicts hold. */
  get isCurrent(): boolean {
    return this.matchesText && !this.needsCheck && !this.checking && !this.recalling;
  }

  /** Undefined unless it is of the files as they are on disk. */
  get savedAnalysis(): Analysis | undefined {
    return this.needsCheck || this.checking ? undefined : this.saved;
  }

  /** Whether an analysis of the text as it is now will come without a save. */
  get isCatchingUp(): boolean {
    return this.isChecking || this.recalling !== undefined || this.pause !== undefined;
  }

  get isChecking(): boolean {
    return this.checking !== undefined;
  }

  /** Aborted by the next edit or save. */
  get textSignal(): AbortSignal {
    return this.textControl.signal;
  }

  covers(file: string): boolean {
    if (this.saved && !this.covered.has(file)) this.covered.set(file, this.saved.check.covers(file));
    return this.covered.get(file) ?? false;
  }

  /** Checks unless the latest check, or the one under way, has the file's problems. */
  async checkFor(file: string): Promise<void> {
    if (this.needsCheck || this.isPreparing) return this.check([file]);
    await this.settled();
    if (!this.needsCheck && this.saved?.check.leavesOut(file)) await this.check([file]);
  }

  /** Builds the dependencies at low priority if nobody has, so that the first error need not wait for them. */
  async prepare(): Promise<void> {
    if (this.needsCheck && !this.checking && this.project.isCold()) await this.check([], true);
  }

  /**
   * Takes over from a running check. Resolves when the newest check has ended, however it ended.
   * @param files in a project of many programs, only those that read these are checked
   */
  async check(files?: readonly string[], isPreparing = false): Promise<void> {
    this.stop();
    this.wanted = files && this.wanted && new Set([...this.wanted, ...files]);
    this.isPreparing = isPreparing;
    const options = { focus: { files: [...(this.wanted ?? [])] }, lowPriority: isPreparing };
    [this.needsCheck, this.failure] = [false, undefined];
    const { signal } = (this.checkControl = new AbortController());
    // Waiting for the cancelled one means that a burst of saves starts one process, not one each.
    const running: Promise<void> = Promise.resolve(this.checking).then(async () => {
      let result: ProjectCheck | undefined;
      try {
        if (!signal.aborted) result = await this.events.whileChecking(this, () => this.project.check(signal, options));
      } catch (error) {
        // Nobody has asked for a preparation. The first check that is wanted meets the failure again.
        if (!signal.aborted && isPreparing) this.needsCheck = true;
        else if (!signal.aborted) this.events.failed((this.failure = error));
      }
      if (this.checking === running) this.checking = undefined;
      if (signal.aborted) return;
      [this.wanted, this.isPreparing] = [new Set(), false];
      this.takeCheck(result);
    });
    this.checking = running;
    await this.settled();
  }

  /** A file changed on disk, and no check is wanted yet. */
  invalidate(): void {
    this.stop();
    this.needsCheck = true;
    this.takeCheck(undefined);
  }

  /** A file changed on disk, and the analysis stays as it is until the user asks for another. */
  outdate(): void {
    this.stop();
    this.needsCheck = true;
    this.events.analysisChanged(this);
  }

  /** The editor has asked for a fix's edit, whose result need not wait for a pause in typing. */
  expectFix(): void {
    this.fixAskedAt = Date.now();
  }

  textChanged(): void {
    this.stopTextWork();
    const { saved, analysis } = this;
    if (!saved || !analysis || this.checking || this.needsCheck) return;
    const unsaved = this.unsavedTexts(saved);
    if (unsaved.size === 0 && analysis !== saved) return this.show(saved);
    this.matchesText = areSameTexts(unsaved, analysis.unsaved);
    const isFix = Date.now() - this.fixAskedAt < FIX.comesWithinMs;
    const isWanted = isFix || errorsOf(saved.problems).length > 0 || analysis !== saved;
    if (!this.matchesText && isWanted && this.events.followsUnsavedText(this, isFix))
      this.pause = setTimeout(() => this.followText(saved), isFix ? FIX.pauseMs : PAUSE_MS);
  }

  /** An analysis of the text as it is now, or undefined when the check fails. Rejects with `Cancelled` on an edit. */
  async current(file?: string): Promise<Analysis | undefined> {
    if (this.needsCheck || (!this.saved && !this.checking)) await this.check(file ? [file] : undefined);
    else if (file) await this.checkFor(file);
    await this.settled();
    await this.recalling;
    if (this.saved && !this.matchesText) await this.analyseText(this.saved);
    return this.analysis;
  }

  /** Ends what is running. */
  stop(): void {
    if (this.checking) this.needsCheck = true;
    this.checkControl.abort();
    this.stopTextWork();
  }

  dispose(): void {
    this.stop();
    this.project.dispose();
  }

  private async settled(): Promise<void> {
    while (this.checking) await this.checking;
  }

  private takeCheck(result: ProjectCheck | undefined): void {
    this.covered = new Map();
    this.analysis = this.saved = result && new Analysis(result);
    this.matchesText = false;
    this.recalling = this.saved && this.recall(this.saved);
    this.textChanged();
    this.events.analysisChanged(this);
  }

  /** The problems are shown first, since reading the history and the dependencies takes a moment. */
  private async recall(saved: Analysis): Promise<void> {
    const { signal } = this.checkControl;
    await Promise.all([saved.check.prepareIndex?.(signal), new Promise(setImmediate)]);
    const compiles = errorsOf(saved.problems).length === 0;
    if (compiles && saved === this.saved) this.lastCompiled = snapshotOf(saved.sources);
    const head = compiles
      ? undefined
      : await versionAtHead(saved.sources, this.project.anchor, signal).catch(() => undefined);
    if (saved !== this.saved) return;
    const earlier = [...this.events.quietVersions(saved.sources), this.lastCompiled ?? [], head ?? []].flat();
    for (const analysis of new Set([saved, this.analysis])) analysis?.recall(earlier);
    this.recalling = undefined;
    this.events.historyLoaded();
  }

  private followText(saved: Analysis): void {
    this.analyseText(saved).catch((error: unknown) => {
      if (error instanceof Cancelled) return;
      this.pause = undefined;
      this.events.analysisChanged(this);
      // A dependency's name that is still being typed is no failure. The fixes stay untried until the save.
      if (!(error instanceof Untriable)) this.events.failed(error);
    });
  }

  private async analyseText(saved: Analysis): Promise<void> {
    clearTimeout(this.pause);
    const signal = this.textSignal;
    const unsaved = this.unsavedTexts(saved);
    const problems = await saved.trial(unsaved, { signal });
    if (signal.aborted) throw new Cancelled();
    if (!this.matchesText) this.show(new Analysis(saved.check, unsaved, problems).recall(saved.earlier));
  }

  private show(analysis: Analysis): void {
    this.analysis = analysis;
    this.matchesText = true;
    this.pause = undefined;
    this.events.analysisChanged(this);
  }

  private stopTextWork(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    this.textControl.abort();
    this.textControl = new AbortController();
  }

  private unsavedTexts({ sources }: Analysis): Texts {
    const unsaved = new Map<string, string>();
    for (const file of this.documents.openSourcesAndManifests()) {
      const text = this.documents.openText(file)?.clean;
      if (text !== undefined && this.covers(file) && sources.isEditable(file) && text !== sources.read(file))
        unsaved.set(file, text);
    }
    return unsaved;
  }
}
