import { mkdirSync } from "node:fs";
import path from "node:path";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { describeVersions, duplicatedCrate } from "../../../../diagnostics/src/guides/duplicate-crates";
import { Failure } from "../../system/failure";
import { canonicalPath, isWithin, stampOf, upwardsFrom } from "../../system/files";
import { removeDirectory } from "../../system/scratch";
import { DiskSources, checkUntilSteady, rustFilesIn } from "../disk-sources";
import type { CheckSettings, Project, ProjectCheck } from "../project";
import { ProjectStore } from "../project-store";
import { ProjectToolchain } from "../project-toolchain";
import { withinLimit } from "../read-problems";
import { Mirror } from "../trials/mirror";
import { TrialRunner } from "../trials/trial-runner";
import { cargoCheck, type CargoReport, type CargoRequest } from "./cargo-check";
import { CargoTrial } from "./cargo-trial";
import { localDirectories, packageDirectory, readMetadata, type Metadata } from "./metadata";
import { unitProblems } from "./unit-problems";

/** The compiler found a crate that cargo built, and could not load it. */
const DAMAGED_ARTIFACT = /^E0(460|463|514|786)$/;

export class CargoProject implements Project {
  readonly anchor: string;
  private readonly root: string;
  private readonly store: ProjectStore;
  private readonly toolchain: ProjectToolchain;
  private readonly trials = new TrialRunner(() => this.openMirror());
  private manifestStamp: string;
  private hasRebuilt = false;

  constructor(
    private metadata: Metadata,
    private readonly settings: CheckSettings,
  ) {
    this.root = canonicalPath(metadata.workspace_root);
    this.anchor = path.join(this.root, "Cargo.toml");
    this.store = new ProjectStore(this.root);
    this.toolchain = new ProjectToolchain(this.root, settings);
    this.manifestStamp = this.stampManifests();
  }

  check(signal?: AbortSignal): Promise<ProjectCheck> {
    return checkUntilSteady(async (): Promise<ProjectCheck & { sources: DiskSources }> => {
      const { root, settings } = this;
      const toolchain = await this.toolchain.get();
      const slot = this.store.slot();
      const target = settings.check.targetDir
        ? canonicalPath(path.resolve(root, settings.check.targetDir))
        : slot.target;
      // With -vv, cargo names each failed compiler run in full, for trials to replay.
      const request = { root, manifest: this.anchor, target, settings, toolchain, args: ["-vv"], signal };
      const report = await this.checkOrRebuild(request, target === slot.target);
      const metadata = await this.currentMetadata(report, signal);

      const units = [...report.messages, ...report.passed]
        .map(({ unit }) => unit)
        .filter((unit) => unit.packageId.includes("path+file:"));
      const directories = [
        ...new Set([
          ...[...new Set(units.map((unit) => unit.manifest))].map(packageDirectory),
          ...localDirectories(metadata),
        ]),
      ];
      const listFiles = (): string[] => directories.flatMap(rustFilesIn);
      const sources = new DiskSources({ root, sysroot: toolchain.sysroot, targetDirectory: target, listFiles });
      const found = unitProblems(sources, { directory: root }, report.messages);
      const problems = await this.withVersionNotes(withinLimit([...found, ...report.remarks]), signal);

      const tryOn = new CargoTrial({ request, report, metadata, sources, directories, slot });
      const files = [this.anchor, path.join(root, "Cargo.lock")];
      const content = { version: `${toolchain.version}${this.stampConfiguration()}`, root, directories, files };
      return {
        toolchain,
        sources,
        problems,
        covers: (file) =>
          isBesideTarget(metadata, file) ||
          problems.some((problem) => problem.file === file) ||
          tryOn.isReadByPassedUnit(file),
        trial: (changed, options = {}) =>
          this.trials.run(content, changed, options.signal, (mirror) => tryOn.run(mirror, changed, options)),
      };
    });
  }

  dispose(): void {
    this.trials.close();
    this.store.release();
  }

  /** The target directory is a cache: when it is damaged, it is built again, once. */
  private async checkOrRebuild(request: CargoRequest, ownsTarget: boolean): Promise<CargoReport> {
    const rebuild = (): Promise<CargoReport> => {
      this.hasRebuilt = true;
      removeDirectory(request.target);
      return cargoCheck(request);
    };
    const mayRebuild = ownsTarget && !this.hasRebuilt;
    const report = await cargoCheck(request).catch((error: unknown) => {
      if (mayRebuild && error instanceof Failure && error.message.includes(request.target)) return rebuild();
      throw error;
    });
    const isDamaged = report.messages.some(
      ({ diagnostic }) =>
        diagnostic.level.startsWith("error") &&
        (diagnostic.code === null
          ? /metadata|extern location/.test(diagnostic.message)
          : DAMAGED_ARTIFACT.test(diagnostic.code.code)) &&
        diagnostic.rendered?.includes(request.target),
    );
    return isDamaged && mayRebuild && !this.hasRebuilt ? rebuild() : report;
  }

  private async currentMetadata(report: CargoReport, signal?: AbortSignal): Promise<Metadata> {
    if (
      this.stampManifests() !== this.manifestStamp ||
      report.messages.some(({ unit }) => this.isNewTarget(unit.manifest, unit.rootFile))
    ) {
      this.metadata = await readMetadata(this.anchor, this.settings, ["--no-deps"], signal);
      this.manifestStamp = this.stampManifests();
    }
    return this.metadata;
  }

  private isNewTarget(manifest: string, rootFile: string): boolean {
    const member = this.metadata.packages.find((known) => known.manifest_path === manifest);
    return !!member && !member.targets.some((target) => target.src_path === rootFile);
  }

  /** cargo also finds members and targets by listing folders, whose stamps change with their entries. */
  private stampManifests(): string {
    const places = this.metadata.packages.flatMap(({ manifest_path }) => {
      const directory = path.dirname(manifest_path);
      const folders = ["src/bin", "tests", "examples", "benches"].map((name) => stampOf(path.join(directory, name)));
      const roots = ["build.rs", "src/main.rs", "src/lib.rs"].map((name) => stampOf(path.join(directory, name)) !== "");
      const members = directory !== this.root && stampOf(path.dirname(directory));
      return [stampOf(manifest_path), ...folders, ...roots, members];
    });
    return [stampOf(this.anchor), ...places].join();
  }

  private stampConfiguration(): string {
    const folders = upwardsFrom(this.root).map((directory) => path.join(directory, ".cargo"));
    return folders
      .flatMap((folder) => ["config", "config.toml"].map((name) => stampOf(path.join(folder, name))))
      .join();
  }

  private async withVersionNotes(problems: Problem[], signal?: AbortSignal): Promise<Problem[]> {
    if (!problems.some(duplicatedCrate)) return problems;
    // Without the graph the error still stands; it only lacks the note.
    const graph = await readMetadata(this.anchor, this.settings, [], signal).catch(() => undefined);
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

function isBesideTarget(metadata: Metadata, file: string): boolean {
  return metadata.packages.some((member) =>
    member.targets.some((target) => {
      const rootFile = canonicalPath(target.src_path);
      const folder = path.dirname(rootFile);
      return rootFile === file || (folder !== packageDirectory(member.manifest_path) && isWithin(folder, file));
    }),
  );
}
