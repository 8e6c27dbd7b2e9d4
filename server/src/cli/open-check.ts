import path from "node:path";
import { Analysis } from "../checks/analysis";
import { trimCaches } from "../checks/cache-size";
import { UserArguments } from "../checks/cargo/user-arguments";
import { loneRootFor, manifestFor, openProject } from "../checks/locate-project";
import type { Focus, Project } from "../checks/project";
import { sweepMirrors } from "../checks/project-store";
import { versionAtHead, versionSince } from "../history/committed";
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
  since?: string;
}

export interface OpenCheck {
  analysis: Analysis;
  /** The project's Cargo.toml, or the root of a lone crate. */
  anchor: string;
  /** Set when the path named one file of a larger crate. */
  onlyFile: string | undefined;
  /** Set when the path named a file that the compiler did not read, so that it must not pass for free of errors. */
  whyNotCompiled: string | undefined;
  /** Stops the compilers when the command is interrupted. */
  signal: AbortSignal;
  nameOf(file: string): string;
}

/** Checks what a path on the command line names: a project, a file in one, or a lone file. */
export async function openCheck(given: string, options: CheckOptions): Promise<OpenCheck> {
  const { edition = DEFAULT_SETTINGS.check.edition, cargoArg = [] } = options;
  const forCargo = new UserArguments(cargoArg);
  const place = canonicalPath((given === "." && forCargo.valueOf("--manifest-path")) || given);
  const stat = statOf(place);
  if (!stat) throw new Failure(`${given} does not exist. Name a Cargo project or a .rs file.`);
  const isSource = stat.isFile() && place.endsWith(".rs");
  if (stat.isFile() && !isSource && path.basename(place) !== "Cargo.toml") {
    throw new Failure(
      `${given} is neither a .rs file nor a Cargo.toml. For a log, use \`errata explain - < ${given}\`.`,
    );
  }
  // cargo may run in another folder than this command does.
  const targetDir = forCargo.valueOf("--target-dir");
  const extraArgs = targetDir ? forCargo.forCheck() : cargoArg;
  const settings = {
    ...DEFAULT_SETTINGS,
    check: {
      ...DEFAULT_SETTINGS.check,
      command: options.clippy ? "clippy" : "check",
      edition,
      extraArgs,
      targetDir: targetDir ? path.resolve(targetDir) : "",
    },
  } as const;

  const control = new AbortController();
  const projects: Project[] = [];
  onProcessEnd(() => {
    control.abort();
    for (const project of projects) project.dispose();
  });
  sweepMirrors();
  sweepScratchDirectories();
  const check = async (entry: string, focus?: Focus): Promise<Analysis> => {
    const project = await openProject(entry, settings);
    projects.push(project);
    if (process.stderr.isTTY) remark(`Checking ${nameOf(project.anchor)}`);
    const analysis = new Analysis(await project.check(control.signal, { focus }));
    const earlier =
      options.since === undefined
        ? await versionAtHead(analysis.sources, project.anchor, control.signal)
        : await versionSince(options.since, analysis.sources, project.anchor, control.signal);
    return analysis.recall(earlier ? [earlier] : []);
  };
  const opened = (analysis: Analysis, onlyFile: string | undefined): OpenCheck => {
    const whyNotCompiled = onlyFile && analysis.check.whyNotCompiled(onlyFile);
    return {
      analysis,
      anchor: projects.at(-1)?.anchor ?? place,
      onlyFile,
      whyNotCompiled,
      signal: control.signal,
      nameOf,
    };
  };

  const manifest = manifestFor(place);
  const ofProject = manifest
    ? await check(manifest, isSource ? { files: [place], isExclusive: true } : undefined)
    : undefined;
  if (ofProject) await trimCaches(settings.cache.maxMegabytes);
  if (ofProject && (!isSource || ofProject.check.covers(place))) return opened(ofProject, isSource ? place : undefined);
  if (!isSource)
    throw new Failure(`There is no Cargo.toml in ${place} or above it. Name a Cargo project or a .rs file.`);
  const root = loneRootFor(place);
  return opened(await check(root), root === place ? undefined : place);
}

function nameOf(file: string): string {
  return displayName(canonicalPath(process.cwd()), file);
}
