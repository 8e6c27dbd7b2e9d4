import path from "node:path";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import type { Version } from "../../../diagnostics/src/project/changes/version";
import { Analysis } from "../checks/analysis";
import { trimCaches } from "../checks/cache-size";
import { UserArguments } from "../checks/cargo/user-arguments";
import { loneRootFor, manifestFor, openProject } from "../checks/locate-project";
import type { CheckSettings, Focus, Project } from "../checks/project";
import { sweepMirrors } from "../checks/project-store";
import { versionAtHead, versionSince } from "../history/committed";
import { snapshotOf } from "../history/remembered";
import { Failure } from "../system/failure";
import { canonicalPath, displayName, statOf } from "../system/files";
import { onProcessEnd } from "../system/process-end";
import { sweepScratchDirectories } from "../system/scratch";
import { DEFAULT_SETTINGS } from "../workspace/settings";
import { remark } from "./open-catalog";

const MOST_OPEN_PROJECTS = 8;
const TRIM_EVERY_MS = 600_000;

export interface CheckOptions {
  json?: boolean;
  edition?: string;
  clippy?: boolean;
  cargoArg?: string[];
  cargoPath?: string;
  since?: string;
  sparesLockFile?: boolean;
}

export interface OpenCheck {
  analysis: Analysis;
  /** The project's Cargo.toml, or the root of a lone crate. */
  anchor: string;
  /** Set when the path named one file of a larger crate. */
  onlyFile: string | undefined;
  /** Set when the path named a file that the compiler did not read, so that it must not pass for free of errors. */
  whyNotCompiled: string | undefined;
  /** Stops the compilers when the command is interrupted, or the call cancelled. */
  signal: AbortSignal;
  nameOf(file: string): string;
}

interface OpenProject {
  project: Project;
  lastCompiled?: Version;
}

/** Checks what a path on the command line names: a project, a file in one, or a lone file. */
export function openCheck(given: string, options: CheckOptions): Promise<OpenCheck> {
  const control = new AbortController();
  const checker = new Checker(options, () => control.abort());
  return checker.check(given, control.signal, (name) => process.stderr.isTTY && remark(`Checking ${name}`));
}

/** Keeps the projects that it has checked, with their mirrors, until the process ends. One check at a time. */
export class Checker {
  private readonly forCargo: UserArguments;
  private readonly settings: CheckSettings;
  /** By the manifest or file that they were opened with, the latest last. */
  private readonly projects = new Map<string, OpenProject>();
  private trimmedAt = 0;

  /** @param stop ends the compilers, before their mirrors go */
  constructor(
    private readonly options: CheckOptions,
    stop: () => void,
  ) {
    this.forCargo = new UserArguments(options.cargoArg ?? []);
    this.settings = settingsFor(options, this.forCargo);
    onProcessEnd(() => {
      stop();
      for (const { project } of this.projects.values()) project.dispose();
    });
    sweepMirrors();
    sweepScratchDirectories();
  }

  async check(given: string, signal: AbortSignal, onChecking: (name: string) => void): Promise<OpenCheck> {
    const place = canonicalPath((given === "." && this.forCargo.valueOf("--manifest-path")) || given);
    const isSource = namesSource(given, place);
    const check = async (entry: string, onlyFile: string | undefined, focus?: Focus): Promise<OpenCheck> => {
      const open = await this.open(entry);
      const { anchor } = open.project;
      onChecking(nameOf(anchor));
      const analysis = await this.analyse(open, signal, focus);
      const whyNotCompiled = onlyFile && analysis.check.whyNotCompiled(onlyFile);
      return { analysis, anchor, onlyFile, whyNotCompiled, signal, nameOf };
    };

    const manifest = manifestFor(place);
    if (manifest) {
      const focus = { files: [place], isExclusive: true };
      const ofProject = await (isSource ? check(manifest, place, focus) : check(manifest, undefined));
      await this.trimNowAndThen();
      if (!isSource || ofProject.analysis.check.covers(place)) return ofProject;
    }
    if (!isSource)
      throw new Failure(`There is no Cargo.toml in ${place} or above it. Name a Cargo project or a .rs file.`);
    const root = loneRootFor(place);
    return check(root, root === place ? undefined : place);
  }

  /** It has to measure the whole cache. */
  private async trimNowAndThen(): Promise<void> {
    if (Date.now() - this.trimmedAt < TRIM_EVERY_MS) return;
    this.trimmedAt = Date.now();
    await trimCaches(this.settings.cache.maxMegabytes);
  }

  private async open(entry: string): Promise<OpenProject> {
    const open = this.projects.get(entry) ?? { project: await openProject(entry, this.settings) };
    this.projects.delete(entry);
    this.projects.set(entry, open);
    for (const [oldest, { project }] of [...this.projects].slice(0, -MOST_OPEN_PROJECTS)) {
      project.dispose();
      this.projects.delete(oldest);
    }
    return open;
  }

  private async analyse(open: OpenProject, signal: AbortSignal, focus?: Focus): Promise<Analysis> {
    const { project } = open;
    const { since } = this.options;
    const analysis = new Analysis(await project.check(signal, { focus }));
    const { sources, problems } = analysis;
    if (since !== undefined) return analysis.recall([await versionSince(since, sources, project.anchor, signal)]);
    const earlier = [open.lastCompiled ?? [], (await versionAtHead(sources, project.anchor, signal)) ?? []].flat();
    if (!focus && errorsOf(problems).length === 0) open.lastCompiled = snapshotOf(sources);
    return analysis.recall(earlier);
  }
}

/** Whether it is a .rs file. Throws unless it is that, a folder or a Cargo.toml. */
function namesSource(given: string, place: string): boolean {
  const stat = statOf(place);
  if (!stat) throw new Failure(`${given} does not exist. Name a Cargo project or a .rs file.`);
  const isSource = stat.isFile() && place.endsWith(".rs");
  if (stat.isFile() && !isSource && path.basename(place) !== "Cargo.toml") {
    throw new Failure(
      `${given} is neither a .rs file nor a Cargo.toml. For a log, use \`errata explain - < ${given}\`.`,
    );
  }
  return isSource;
}

function settingsFor(options: CheckOptions, forCargo: UserArguments): CheckSettings {
  const { edition, clippy, cargoArg = [], cargoPath = "", sparesLockFile } = options;
  // cargo may run in another folder than this command does.
  const targetDir = forCargo.valueOf("--target-dir");
  return {
    ...DEFAULT_SETTINGS,
    cargoPath,
    sparesLockFile,
    check: {
      ...DEFAULT_SETTINGS.check,
      command: clippy ? "clippy" : "check",
      edition: edition ?? DEFAULT_SETTINGS.check.edition,
      extraArgs: targetDir ? forCargo.forCheck() : cargoArg,
      targetDir: targetDir ? path.resolve(targetDir) : "",
    },
  };
}

function nameOf(file: string): string {
  return displayName(canonicalPath(process.cwd()), file);
}
