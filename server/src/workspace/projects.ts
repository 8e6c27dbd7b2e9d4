import { existsSync } from "node:fs";
import path from "node:path";
import { isOtherPeoplesCode } from "../checks/disk-sources";
import { loneRootFor, manifestFor, openProject } from "../checks/locate-project";
import { isManifest } from "../checks/paths";
import type { CheckSettings } from "../checks/project";
import { Cancelled } from "../system/failure";
import { isWithin } from "../system/files";
import type { Documents } from "./documents";
import { TrackedProject, type ProjectEvents } from "./tracked-project";

/** The projects that the editor's files belong to. Opening one runs cargo, so the caller checks trust. */
export class Projects {
  private readonly byEntry = new Map<string, Promise<TrackedProject>>();
  private readonly byAnchor = new Map<string, TrackedProject>();
  private readonly byFile = new Map<string, TrackedProject>();
  private readonly opening = new Set<string>();
  private generation = 0;

  constructor(
    private readonly documents: Documents,
    private readonly events: ProjectEvents,
    private readonly settings: () => CheckSettings,
  ) {}

  all(): TrackedProject[] {
    return [...this.byAnchor.values()];
  }

  /** The known projects that a change to this file may affect. */
  affectedBy(file: string): TrackedProject[] {
    return this.all().filter((tracked) => {
      const { anchor } = tracked.project;
      const isUnderRoot = isManifest(anchor) && isWithin(path.dirname(anchor), file);
      return isUnderRoot || this.byFile.get(file) === tracked || tracked.covers(file);
    });
  }

  /** The known projects that have, or had, sources in a folder. */
  withSourcesIn(folder: string): TrackedProject[] {
    return this.all().filter((tracked) => {
      const { anchor } = tracked.project;
      const sources = tracked.analysis?.sources;
      if (!sources) return isWithin(path.dirname(anchor), folder);
      const holdsAny = [anchor, ...(sources.manifests?.() ?? []), ...sources.files()].some((file) =>
        isWithin(folder, file),
      );
      return holdsAny || tracked.covers(path.join(folder, "mod.rs"));
    });
  }

  isOpening(file: string): boolean {
    return this.opening.has(file);
  }

  /** Undefined for a file that is not the user's, or that nothing can check. Rejects when cargo does. */
  async open(file: string): Promise<TrackedProject | undefined> {
    if (isOtherPeoplesCode(file)) return undefined;
    const entry = manifestFor(file) ?? (file.endsWith(".rs") && existsSync(file) ? loneRootFor(file) : undefined);
    if (!entry) return undefined;
    const opening = this.byEntry.get(entry) ?? this.openEntry(entry);
    this.byEntry.set(entry, opening);
    this.opening.add(file);
    try {
      const tracked = await opening;
      this.byFile.set(file, tracked);
      return tracked;
    } catch (error) {
      if (this.byEntry.get(entry) === opening) this.byEntry.delete(entry);
      throw error;
    } finally {
      this.opening.delete(file);
    }
  }

  /** A manifest changed, so a package may have joined or left a workspace. */
  forgetMembership(): void {
    this.byEntry.clear();
  }

  /** Drops lone files that are closed, and projects whose manifest is gone or that joined another. */
  prune(): TrackedProject[] {
    const open = this.documents.openRustFiles();
    const isUsed = (tracked: TrackedProject): boolean => open.some((file) => this.byFile.get(file) === tracked);
    const isAbsorbed = ({ project }: TrackedProject): boolean =>
      (this.byFile.get(project.anchor)?.project ?? project) !== project;
    return this.drop((tracked) => {
      const { anchor } = tracked.project;
      return !existsSync(anchor) || (anchor.endsWith(".rs") ? !isUsed(tracked) : isAbsorbed(tracked));
    });
  }

  dropAll(): TrackedProject[] {
    this.generation++;
    this.byEntry.clear();
    return this.drop(() => true);
  }

  private drop(isUnwanted: (tracked: TrackedProject) => boolean): TrackedProject[] {
    const dropped = this.all().filter(isUnwanted);
    for (const tracked of dropped) {
      tracked.dispose();
      this.byAnchor.delete(tracked.project.anchor);
      this.byEntry.clear();
      for (const [file, owner] of this.byFile) if (owner === tracked) this.byFile.delete(file);
    }
    return dropped;
  }

  private async openEntry(entry: string): Promise<TrackedProject> {
    const { generation } = this;
    const project = await openProject(entry, this.settings());
    if (generation !== this.generation) throw new Cancelled();
    const tracked = this.byAnchor.get(project.anchor) ?? new TrackedProject(project, this.documents, this.events);
    this.byAnchor.set(project.anchor, tracked);
    return tracked;
  }
}
