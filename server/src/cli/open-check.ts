import path from "node:path";
import { Analysis } from "../checks/analysis";
import { trimCaches } from "../checks/cache-size";
import { loneRootFor, manifestFor, openProject } from "../checks/locate-project";
import type { Project } from "../checks/project";
import { sweepMirrors } from "../checks/project-store";
import { Failure } from "../system/failure";
import { canonicalPath, displayName, statOf } from "../system/files";
import { onProcessEnd } from "../system/process-end";
import { sweepScratchDirectories } from "../system/scratch";
import { DEFAULT_SETTINGS } from "../workspace/settings";
import { remark } from "./open-catalog";

export interface CheckOptions {
  json?: boolean;
  edition?: string;
  clippy?: boolean;
  cargoArg?: string[];
}

export interface OpenCheck {
  analysis: Analysis;
  /** Set when the path named one file of a larger crate. */
  onlyFile: string | undefined;
  /** Stops the compilers when the command is interrupted. */
  signal: AbortSignal;
  nameOf(file: string): string;
}

/** Checks what a path on the command line names: a project, a file in one, or a lone file. */
export async function openCheck(given: string, options: CheckOptions): Promise<OpenCheck> {
  const place = canonicalPath(given);
  const stat = statOf(place);
  if (!stat) throw new Failure(`${given} does not exist. Name a Cargo project or a .rs file.`);
  const isSource = stat.isFile() && place.endsWith(".rs");
  if (stat.isFile() && !isSource && path.basename(place) !== "Cargo.toml") {
    throw new Failure(
      `${given} is neither a .rs file nor a Cargo.toml. For a log, use \`errata explain - < ${given}\`.`,
    );
  }
  const { edition = DEFAULT_SETTINGS.check.edition, cargoArg: extraArgs = [] } = options;
  const settings = {
    ...DEFAULT_SETTINGS,
    check: { ...DEFAULT_SETTINGS.check, command: options.clippy ? "clippy" : "check", edition, extraArgs },
  } as const;

  const control = new AbortController();
  const projects: Project[] = [];
  onProcessEnd(() => {
    control.abort();
    for (const project of projects) project.dispose();
  });
  sweepMirrors();
  sweepScratchDirectories();
  const check = async (entry: string): Promise<Analysis> => {
    const project = await openProject(entry, settings);
    projects.push(project);
    if (process.stderr.isTTY) remark(`Checking ${nameOf(project.anchor)}`);
    return new Analysis(await project.check(control.signal));
  };

  const manifest = manifestFor(place);
  const ofProject = manifest ? await check(manifest) : undefined;
  if (ofProject) await trimCaches(settings.cache.maxMegabytes);
  if (ofProject && (!isSource || ofProject.check.covers(place))) {
    return { analysis: ofProject, onlyFile: isSource ? place : undefined, signal: control.signal, nameOf };
  }
  if (!isSource)
    throw new Failure(`There is no Cargo.toml in ${place} or above it. Name a Cargo project or a .rs file.`);
  const root = loneRootFor(place);
  return { analysis: await check(root), onlyFile: root === place ? undefined : place, signal: control.signal, nameOf };
}

function nameOf(file: string): string {
  return displayName(canonicalPath(process.cwd()), file);
}
