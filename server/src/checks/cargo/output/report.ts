import path from "node:path";
import type { Problem } from "../../../../../diagnostics/src/compiler/problem";
import { isDiagnostic } from "../../../../../diagnostics/src/compiler/rustc-json";
import type { BuiltPackage } from "../../../../../diagnostics/src/project/dependencies/host";
import { BuiltPackages, nameAndVersionOf, type Artifact } from "../../../dependencies/built-packages";
import type { Host } from "../../../system/platform";
import type { ProcessResult } from "../../../system/run-process";
import { fileResolver, placelessProblem, type CompilerPlace } from "../../read-problems";
import { kindOf } from "../layout/members";
import { BuildScript } from "./build-scripts";
import { cargoFailure, cargoRemarks, causeOf } from "./cargo-failure";
import { CheckedTarget, isError, unitKey, type Unit } from "./checked-target";
import { failedRuns, remapsOf } from "./compiler-runs";
import { readScriptFailure, scriptDiagnostic } from "./script-failure";

interface CargoMessage extends Artifact {
  reason?: string;
  message?: unknown;
  out_dir?: string;
  cfgs?: string[];
  env?: [string, string][];
}

/** What cargo found. It holds the user's targets that were compiled, and downloaded ones only if they failed. */
export interface CargoReport {
  targets: CheckedTarget[];
  scripts: BuildScript[];
  /** The libraries that were built, or were fresh. */
  packages: BuiltPackage[];
  /** What cargo itself reported, such as a dependency's build script that failed. */
  remarks: Problem[];
}

/** Reads the output of one or more runs of cargo with `-vv` and JSON messages. */
export class ReportReader {
  private readonly targets = new Map<string, CheckedTarget>();
  private readonly scriptTargets = new Map<string, CheckedTarget>();
  private readonly scripts = new Map<string, BuildScript>();
  private readonly packages = new BuiltPackages();
  private readonly remarks: Problem[] = [];
  private readonly startedAt = Date.now();
  private readonly place: CompilerPlace;
  private readonly resolve: (name: string) => string;

  constructor(
    place: CompilerPlace,
    private readonly env: Host["env"],
  ) {
    this.place = { ...place };
    this.resolve = fileResolver(place);
  }

  get report(): CargoReport {
    const [targets, scripts] = [[...this.targets.values()], [...this.scripts.values()]];
    return { targets, scripts, packages: this.packages.all, remarks: this.remarks };
  }

  /** Throws unless the run gave a result. The exit code decides, since a macro can print anything. */
  read(result: ProcessResult): void {
    const messages = result.stdout.split("\n").flatMap(parseMessage);
    if (result.signal || !messages.some(({ reason }) => reason === "build-finished")) throw cargoFailure(result);
    for (const message of messages) this.readMessage(message);
    const hasFailed = result.exitCode !== 0;
    const runs = hasFailed ? failedRuns(result.stderr, this.place.directory, this.env) : [];
    this.place.remaps = [...(this.place.remaps ?? []), ...remapsOf(runs, this.env)];
    for (const run of runs) {
      const key = unitKey({ directory: this.resolve(run.packageFolder), rootFile: this.resolve(run.rootFile) });
      this.targets.get(key)?.failedRuns.push(run);
      this.packages.addFailedRun(this.resolve(path.join(run.packageFolder, "Cargo.toml")), run.command.args);
    }
    let isExplained = messages.some(({ message }) => isDiagnostic(message) && isError(message));
    for (const { level, message, text } of cargoRemarks(result.stderr)) {
      if (level === "warning" && message.includes("filename collision"))
        this.remarks.push(placelessProblem(level, message, text));
      if (level === "error" && hasFailed && this.readError(text)) isExplained = true;
    }
    if (hasFailed && !isExplained) throw cargoFailure(result);
  }

  private readMessage(message: CargoMessage): void {
    const { reason, package_id = "", out_dir, filenames, message: diagnostic } = message;
    const script = this.scriptTargets.get(package_id)?.unit;
    if (reason === "build-script-executed" && script && out_dir) {
      const sets = JSON.stringify([message.cfgs, message.env?.map(([name]) => name)]);
      this.scripts.set(out_dir, new BuildScript(script.rootFile, script.directory, out_dir, sets));
    }
    if (reason === "compiler-artifact" || (isDiagnostic(diagnostic) && isError(diagnostic)))
      this.packages.add(message, this.resolve);
    const isOwn = package_id.includes("path+file:");
    // `-vv` lets through the warnings of downloaded crates.
    const target =
      isOwn || (isDiagnostic(diagnostic) && isError(diagnostic)) ? this.targetOf(message, isOwn) : undefined;
    if (!target) return;
    if (isDiagnostic(diagnostic)) target.diagnostics.push(diagnostic);
    const output = reason === "compiler-artifact" ? filenames?.[0] : undefined;
    if (output && !target.outputs.includes(output)) target.outputs.push(output);
    if (target.unit.kind === "custom-build") this.scriptTargets.set(package_id, target);
  }

  /** True if it tells why the build failed. */
  private readError(text: string): boolean {
    const failure = readScriptFailure(text);
    if (failure) {
      const target = [...this.scriptTargets.values()].find(({ unit }) => unit.packageName === failure.packageName);
      const reads = (file: string): boolean => target?.files.has(fileResolver(this.place)(file)) ?? false;
      const diagnostic = scriptDiagnostic(failure, target && { rootFile: target.unit.rootFile, reads });
      if (target) target.diagnostics.push(diagnostic);
      else this.remarks.push(placelessProblem("error", diagnostic.message, failure.text));
      return true;
    }
    // "Could not compile" only repeats the errors, unless the compiler died without giving any.
    const isNews = /^Caused by:/m.test(text) && !/^error: could not compile .* due to .*error/.test(text);
    if (isNews) this.remarks.push(placelessProblem("error", causeOf(text), text));
    return false;
  }

  private targetOf(
    { package_id = "", manifest_path, target }: CargoMessage,
    isOwn: boolean,
  ): CheckedTarget | undefined {
    if (typeof manifest_path !== "string" || typeof target?.src_path !== "string") return undefined;
    const unit: Unit = {
      packageName: nameAndVersionOf(package_id).name || path.basename(path.dirname(manifest_path)),
      directory: this.resolve(path.dirname(manifest_path)),
      kind: kindOf(target.kind ?? []),
      rootFile: this.resolve(target.src_path),
      isOwn,
    };
    const known = this.targets.get(unitKey(unit)) ?? new CheckedTarget(unit, this.place, this.startedAt);
    this.targets.set(unitKey(unit), known);
    return known;
  }
}

function parseMessage(line: string): CargoMessage[] {
  try {
    const message = line.startsWith("{") ? (JSON.parse(line) as CargoMessage) : undefined;
    return message && ["string", "undefined"].includes(typeof message.package_id) ? [message] : [];
  } catch {
    return [];
  }
}
