import path from "node:path";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import type { ProjectDependencies } from "../../dependencies/project-dependencies";
import { canonicalPath, isWithin } from "../../system/files";
import { DiskSources, rustFilesIn, withOrigins } from "../disk-sources";
import { filesAt } from "../input-stamp";
import type { Focus } from "../project";
import { projectsDirectory, type Slot } from "../project-store";
import { withinLimit } from "../read-problems";
import type { KnownResults } from "./known-results";
import type { Members } from "./layout/members";
import type { CheckedTarget } from "./output/checked-target";
import { targetProblems } from "./output/target-problems";
import { userTargets } from "./reuse/user-builds";
import type { CargoRequest } from "./run-cargo";
import type { Selection, Selector } from "./selection";
import { needsNightly } from "./unbuildable";

/** How the saved files were checked. */
export interface CheckPlan {
  request: CargoRequest;
  slot: Slot;
  members: Members;
  selector: Selector;
  focus: Focus | undefined;
  selection: Selection;
  /** What a check of the whole project takes. */
  whole: Selection;
  dependencies: ProjectDependencies;
}

/** What a check of the saved files found. */
export class SavedCheck {
  readonly sources: DiskSources;
  /** The folders of the user's packages. */
  readonly directories: string[];
  readonly manifests: string[];
  /** The root files of the targets that the check or a trial has set aside. */
  readonly setAside = new Set<string>();
  private readonly problemsByTarget = new Map<CheckedTarget, Problem[]>();

  constructor(
    readonly plan: CheckPlan,
    readonly results: KnownResults,
  ) {
    const { members, request, slot } = plan;
    this.directories = [...new Set([...members.directories, ...this.ownTargets.map(({ unit }) => unit.directory)])];
    const folders = new Set([path.dirname(request.manifest), members.root, ...this.directories]);
    this.manifests = [...folders].map((folder) => canonicalPath(path.join(folder, "Cargo.toml")));
    this.sources = new DiskSources({
      ownFolders: this.directories,
      sysroot: request.toolchain.sysroot,
      buildFolders: [request.target, slot.trialTarget, projectsDirectory(), ...userTargets(members)],
      listFiles: () => this.directories.flatMap(rustFilesIn),
      manifests: this.manifests,
      dependencies: plan.dependencies.on(this),
      writerOf: (file, isMarked) => this.writerOf(file, isMarked),
    });
  }

  get ownTargets(): CheckedTarget[] {
    return this.results.targets.filter(({ unit }) => unit.isOwn);
  }

  get problems(): Problem[] {
    return this.finish([...this.problemsOf(this.results.targets), ...this.results.remarks]);
  }

  /** The user's files that another check could depend on, as they lie on the disk now. */
  listInputs(): string[] {
    return [
      ...this.manifests,
      ...this.directories.flatMap(rustFilesIn),
      ...this.ownTargets.flatMap((target) => [...target.files]),
      ...this.results.scripts.flatMap((script) => script.places.flatMap(filesAt)),
    ].filter((file) => !isWithin(this.plan.request.target, file));
  }

  problemsOf(targets: readonly CheckedTarget[]): Problem[] {
    const counted = targets.filter((target) => !this.setsAside(target));
    const unread = counted.filter((target) => !this.problemsByTarget.has(target));
    const read = targetProblems(this.sources, unread);
    for (const [index, target] of unread.entries()) this.problemsByTarget.set(target, read[index] ?? []);
    return counted.flatMap((target) => this.problemsByTarget.get(target) ?? []);
  }

  /** Whether its errors only say that it needs another toolchain, and the user has not asked for it. */
  setsAside(target: CheckedTarget): boolean {
    const { focus, selector } = this.plan;
    const isAskedFor = selector.user.choosesTargets || (focus?.isExclusive && target.readsAny(focus.files));
    if (!needsNightly(target) || isAskedFor) return false;
    this.setAside.add(target.unit.rootFile);
    return true;
  }

  /** The problems as the user gets them. */
  finish(problems: readonly Problem[]): Problem[] {
    return withOrigins(withinLimit(problems), this.sources, this.plan.members.root);
  }

  private writerOf(file: string, isMarked: boolean): string | undefined {
    const { scripts } = this.results;
    const isPlausible = (script: (typeof scripts)[number]): boolean =>
      isMarked && isWithin(script.directory, file) && script.concerns(file);
    return file.endsWith(".rs")
      ? (scripts.find((script) => script.wrote(file)) ?? scripts.find(isPlausible))?.rootFile
      : undefined;
  }
}
