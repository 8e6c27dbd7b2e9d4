import path from "node:path";
import type { Texts } from "../../../../diagnostics/src/compiler/edits";
import { errorsOf, type Problem } from "../../../../diagnostics/src/compiler/problem";
import { withChanges, type Sources } from "../../../../diagnostics/src/compiler/sources";
import { Failure } from "../../system/failure";
import { canonicalPath, isWithin } from "../../system/files";
import { mapInParallel } from "../../system/parallel";
import { filesReadBy } from "../dep-info";
import type { TrialOptions } from "../project";
import type { Slot } from "../project-store";
import { withinLimit } from "../read-problems";
import type { Mirror } from "../trials/mirror";
import { cargoCheck, depInfoCandidates, type CargoReport, type CargoRequest, type Unit } from "./cargo-check";
import { failedCommands } from "./failed-commands";
import { hasDependents, packageDirectory, type Metadata } from "./metadata";
import { replayOf, runReplay, type Replay } from "./replay";
import { unitProblems } from "./unit-problems";

/** What a check of the saved files found, as far as trials need it. */
export interface SavedCheck {
  request: CargoRequest;
  report: CargoReport;
  metadata: Metadata;
  sources: Sources;
  /** The folders of the user's packages. */
  directories: string[];
  slot: Slot;
}

/**
 * Tries changed texts on the mirror. Replaying the compiler runs that failed is quick and rules out
 * most candidates. cargo has the last word whenever a change can reach any other crate.
 */
export class CargoTrial {
  private lazyReplays: Replay[] | undefined;
  private readonly filesRead = new Map<string, Set<string> | undefined>();

  constructor(private readonly saved: SavedCheck) {}

  async run(mirror: Mirror, changed: Texts, options: TrialOptions): Promise<Problem[]> {
    const replays = this.replaysFor([...changed.keys()]);
    // The compiler may refuse a replay for reasons that cargo would not meet.
    const problems =
      replays.length > 0 ? await this.replay(replays, mirror, changed, options).catch(unlessFailure) : undefined;
    if (problems && (errorsOf(problems).length > 0 || this.settles(replays))) return problems;
    if (problems) options.onCratePassed?.(problems);
    return this.runCargo(mirror, changed, options);
  }

  /** Whether a unit that passed the check has read the file. */
  isReadByPassedUnit(file: string): boolean {
    return this.saved.report.passed.some(({ unit, output }) => {
      if (!this.filesRead.has(output)) {
        const { root } = this.saved.request;
        const files = depInfoCandidates(output).reduce<string[] | undefined>(
          (found, depInfo) => found ?? filesReadBy(depInfo, root),
          undefined,
        );
        this.filesRead.set(output, files && new Set(files));
      }
      return this.filesRead.get(output)?.has(file) ?? isWithin(packageDirectory(unit.manifest), file);
    });
  }

  private get replays(): Replay[] {
    const { report, request } = this.saved;
    return (this.lazyReplays ??= failedCommands(report.stderr, process.platform).flatMap(
      (command) => replayOf(command, request.root) ?? [],
    ));
  }

  /** The failed runs that see these files, or none if a change also reaches a crate that passed. */
  private replaysFor(files: readonly string[]): Replay[] {
    const innermostFirst = this.saved.directories.toSorted((a, b) => b.length - a.length);
    const packages = new Set(files.map((file) => innermostFirst.find((directory) => isWithin(directory, file))));
    const replays = this.replays.filter((replay) => packages.has(replay.packageDirectory));
    const coversAll = new Set(replays.map((replay) => replay.packageDirectory)).size === packages.size;
    return coversAll && !files.some((file) => this.isReadByPassedUnit(file)) ? replays : [];
  }

  /** Whether nothing is left to check once these runs pass. */
  private settles(replays: readonly Replay[]): boolean {
    const { report, metadata } = this.saved;
    const failedRuns = report.stderr.match(/^error: could not compile/gm)?.length;
    const waitedFor = report.messages.some(
      ({ unit }) => isReplayed(unit, replays) && hasDependents(metadata, packageDirectory(unit.manifest), unit.kinds),
    );
    return report.keptGoing && failedRuns === replays.length && !waitedFor;
  }

  private async replay(
    replays: Replay[],
    mirror: Mirror,
    changed: Texts,
    { signal, thread }: TrialOptions,
  ): Promise<Problem[]> {
    const { request, report, sources, slot } = this.saved;
    const { root, settings } = request;
    const common = {
      mirror,
      root,
      signal,
      thread,
      env: settings.check.extraEnv,
      timeLimitMs: settings.check.timeoutSeconds * 1000,
    };
    const runs = await mapInParallel(replays, async (unit) => {
      const diagnostics = await runReplay(unit, { ...common, output: slot.replay });
      return diagnostics.map((diagnostic) => ({ unit, diagnostic }));
    });
    const elsewhere = report.messages.filter(({ unit }) => !isReplayed(unit, replays));
    return withinLimit([
      ...unitProblems(withChanges(sources, changed), mirror.placeOf(root), runs.flat()),
      ...unitProblems(sources, { directory: root }, elsewhere),
      ...report.remarks,
    ]);
  }

  private async runCargo(mirror: Mirror, changed: Texts, { signal, thread }: TrialOptions): Promise<Problem[]> {
    const { request, sources } = this.saved;
    const manifest = mirror.pathOf(request.manifest);
    const report = await cargoCheck({
      ...request,
      manifest,
      args: ["--offline", ...this.ownArtifactFlags()],
      signal,
      thread,
      lowPriority: true,
    });
    const outside = [...report.passed, ...report.messages]
      .map(({ unit }) => packageDirectory(unit.manifest))
      .filter((directory) => !mirror.holds(directory));
    const unseen = outside.find((directory) => [...changed.keys()].some((file) => isWithin(directory, file)));
    if (unseen)
      throw new Failure(
        `${unseen} is a dependency by absolute path, so its fixes are offered untried. Use a relative path to have them tried.`,
      );
    const problems = unitProblems(withChanges(sources, changed), mirror.placeOf(request.root), report.messages);
    return withinLimit([...problems, ...report.remarks]);
  }

  /**
   * The mirror shares the check's target directory, so that dependencies are built once. cargo would
   * take the mirror's packages for the real ones, since it names them by relative path; a profile
   * value that means nothing to a check gives them artifacts of their own.
   */
  private ownArtifactFlags(): string[] {
    const { metadata, report, request, slot } = this.saved;
    const { extraArgs } = request.settings.check;
    const named = /--profile[= ]([\w-]+)/.exec(extraArgs.join(" "))?.[1];
    const profile = named ?? (extraArgs.some((arg) => arg === "--release" || arg === "-r") ? "release" : "dev");
    const names = [
      ...metadata.packages.map((member) => member.name),
      ...[...report.passed, ...report.messages].flatMap(({ unit }) => ownPackageName(unit) ?? []),
    ];
    return [...new Set(names)].flatMap((name) => [
      "--config",
      `profile.${profile}.package."${name}".codegen-units=${1000 + slot.number}`,
    ]);
  }
}

function isReplayed(unit: Unit, replays: readonly Replay[]): boolean {
  const rootFile = canonicalPath(unit.rootFile);
  return replays.some((replay) => replay.rootFile === rootFile);
}

/** From `name 1.0.0 (path+file:///dir)`, `path+file:///dir#name@1.0.0` or `path+file:///name#1.0.0`. */
function ownPackageName({ packageId, manifest }: Unit): string | undefined {
  if (!packageId.includes("path+file:")) return undefined;
  return (
    /^(\S+) \S+ \(/.exec(packageId)?.[1] ?? /#([^#@]+)@/.exec(packageId)?.[1] ?? path.basename(path.dirname(manifest))
  );
}

function unlessFailure(error: unknown): undefined {
  if (error instanceof Failure) return undefined;
  throw error;
}
