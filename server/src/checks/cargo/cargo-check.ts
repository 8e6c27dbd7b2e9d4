import path from "node:path";
import type { Problem } from "../../../../diagnostics/src/compiler/problem";
import { isDiagnostic, type RustcDiagnostic } from "../../../../diagnostics/src/compiler/rustc-json";
import { runProcess, type ProcessRequest, type ProcessResult } from "../../system/run-process";
import { requireExecutable, type Toolchain } from "../../toolchain/toolchain";
import type { CheckSettings } from "../project";
import { toolOptions } from "../project-toolchain";
import { placelessProblem } from "../read-problems";
import { cargoFailure, cargoRemarks, causeOf } from "./cargo-failure";

/** A library, program, test or build script of a package, as cargo's messages name it. */
export interface Unit {
  packageId: string;
  manifest: string;
  kinds: string[];
  rootFile: string;
}

export interface CargoReport {
  messages: { unit: Unit; diagnostic: RustcDiagnostic }[];
  /** The user's own units that passed, each with one of its output files. */
  passed: { unit: Unit; output: string }[];
  /** What cargo itself reported, such as a build script that failed. */
  remarks: Problem[];
  /** False when cargo stops at the first crate that fails, so that others go unchecked. */
  keptGoing: boolean;
  stderr: string;
}

export interface CargoRequest extends Pick<ProcessRequest, "signal" | "lowPriority" | "thread"> {
  root: string;
  /** The workspace's own, or its mirror's. cargo runs in `root` either way, to find the same configuration. */
  manifest: string;
  target: string;
  settings: CheckSettings;
  toolchain: Toolchain;
  args: string[];
}

interface CargoMessage {
  reason?: string;
  package_id?: string;
  manifest_path?: string;
  target?: { kind?: string[]; src_path?: string };
  message?: unknown;
  filenames?: string[];
  success?: boolean;
}

const CHOOSES_PACKAGES = /^(-p|--package|--workspace$|--all$)/;
const CHOOSES_TARGETS = /^--(lib|bins?|tests?|examples?|benches|bench|all-targets)(=|$)/;
const FIRST_MINOR_THAT_KEEPS_GOING = 74;

export async function cargoCheck(request: CargoRequest): Promise<CargoReport> {
  const { check } = request.settings;
  const keptGoing = Number(request.toolchain.release.split(".")[1]) >= FIRST_MINOR_THAT_KEEPS_GOING;
  const unless = (chosen: RegExp, flag: string): string[] =>
    check.extraArgs.some((arg) => chosen.test(arg)) ? [] : [flag];
  const result = await runProcess({
    command: requireExecutable("cargo", toolOptions(request.settings)),
    args: [
      check.command,
      ...[
        "--message-format=json",
        "--color=never",
        "--manifest-path",
        request.manifest,
        "--target-dir",
        request.target,
      ],
      ...unless(CHOOSES_PACKAGES, "--workspace"),
      ...unless(CHOOSES_TARGETS, "--all-targets"),
      ...(keptGoing ? unless(/^--keep-going$/, "--keep-going") : []),
      ...request.args.filter((arg) => !(arg === "--offline" && check.extraArgs.includes(arg))),
      ...check.extraArgs,
    ],
    cwd: request.root,
    // A configured `build.build-dir` would be shared with the user's builds, lock and all.
    env: { ...check.extraEnv, CARGO_BUILD_BUILD_DIR: request.target },
    timeLimitMs: check.timeoutSeconds * 1000,
    signal: request.signal,
    lowPriority: request.lowPriority,
    thread: request.thread,
  });
  return { ...readReport(result), keptGoing };
}

function readReport(result: ProcessResult): Omit<CargoReport, "keptGoing"> {
  const report: Omit<CargoReport, "keptGoing"> = { messages: [], passed: [], remarks: [], stderr: result.stderr };
  let success: boolean | undefined;
  for (const line of result.stdout.split("\n")) {
    const message = parseMessage(line);
    if (message?.reason === "build-finished") success = message.success;
    const unit = message && unitOf(message);
    if (!unit) continue;
    const isOwn = unit.packageId.includes("path+file:");
    const output = message.filenames?.[0];
    if (message.reason === "compiler-artifact" && isOwn && output) report.passed.push({ unit, output });
    // `-vv` lets through the warnings of downloaded crates.
    if (isDiagnostic(message.message) && (isOwn || message.message.level.startsWith("error"))) {
      report.messages.push({ unit, diagnostic: message.message });
    }
  }
  const hasErrors = report.messages.some(({ diagnostic }) => diagnostic.level.startsWith("error"));
  if (success === undefined || result.signal || (!success && !hasErrors)) throw cargoFailure(result);
  for (const { level, message, text } of cargoRemarks(result.stderr)) {
    // "Could not compile" only repeats the errors, unless the compiler died without giving any.
    const repeatsErrors = /^could not compile .* due to .*error|^build failed/.test(message);
    if (level === "error" && !repeatsErrors) report.remarks.push(placelessProblem(level, causeOf(text), text));
    if (level === "warning" && message.includes("filename collision"))
      report.remarks.push(placelessProblem(level, message, text));
  }
  return report;
}

function parseMessage(line: string): CargoMessage | undefined {
  try {
    return line.startsWith("{") ? (JSON.parse(line) as CargoMessage) : undefined;
  } catch {
    return undefined;
  }
}

function unitOf({ package_id, manifest_path, target }: CargoMessage): Unit | undefined {
  if (typeof package_id !== "string" || typeof manifest_path !== "string" || typeof target?.src_path !== "string")
    return undefined;
  return { packageId: package_id, manifest: manifest_path, kinds: target.kind ?? [], rootFile: target.src_path };
}

/** The `.d` files that may stand beside a unit's output. */
export function depInfoCandidates(output: string): string[] {
  const { dir, name } = path.parse(output);
  const script = `${name.replaceAll("-", "_")}-${path.basename(dir).split("-").at(-1)}`;
  return [name.replace(/^lib/, ""), name, script].map((stem) => path.join(dir, `${stem}.d`));
}
