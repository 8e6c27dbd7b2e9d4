import { runProcess, type ProcessRequest, type ProcessResult } from "../../system/run-process";
import { minorOf } from "../../toolchain/release";
import { requireExecutable, type Toolchain } from "../../toolchain/toolchain";
import type { CheckSettings } from "../project";
import { toolOptions } from "../project-toolchain";
import type { CompilerPlace } from "../read-problems";
import { ReportReader, type CargoReport } from "./output/report";
import { UserArguments } from "./user-arguments";

export interface CargoRequest extends Pick<ProcessRequest, "signal" | "lowPriority" | "thread"> {
  /** Where cargo runs, also for a mirror, so that it finds the same configuration and toolchain. */
  folder: string;
  /** The project's own, or its mirror's. */
  manifest: string;
  /** Where the compiler runs: the root of that manifest's workspace. */
  place: CompilerPlace;
  target: string;
  settings: CheckSettings;
  toolchain: Toolchain;
  args?: readonly string[];
  env?: Readonly<Record<string, string>>;
}

const FIRST_MINOR_THAT_KEEPS_GOING = 74;
/** With -vv, cargo names each failed compiler run in full, for trials to replay. */
const REPORTING = ["--message-format=json", "-vv"];

/** An older cargo stops at the first crate that fails, so that others go unchecked. */
export function keepsGoing(toolchain: Toolchain): boolean {
  return minorOf(toolchain.release) >= FIRST_MINOR_THAT_KEEPS_GOING;
}

/** @param runs for each run of cargo, the arguments that choose its packages and targets */
export async function cargoCheck(request: CargoRequest, runs: readonly (readonly string[])[]): Promise<CargoReport> {
  const { command, extraArgs } = request.settings.check;
  const common = [...REPORTING, ...(keepsGoing(request.toolchain) ? ["--keep-going"] : [])];
  const reader = readerFor(request);
  for (const chosen of runs)
    reader.read(await runCargo(request, command, [...common, ...chosen, ...new UserArguments(extraArgs).forCheck()]));
  return reader.report;
}

export async function buildTests(request: CargoRequest, args: readonly string[]): Promise<CargoReport> {
  const reader = readerFor(request);
  reader.read(await runCargo(request, "test", ["--no-run", ...REPORTING, ...args]));
  return reader.report;
}

export function runCargo(
  request: CargoRequest,
  command: string,
  args: readonly string[],
  timeLimitMs = request.settings.check.timeoutSeconds * 1000,
): Promise<ProcessResult> {
  const { folder, manifest, target, settings, signal, lowPriority, thread } = request;
  return runProcess({
    command: requireExecutable("cargo", toolOptions(settings)),
    args: [
      command,
      "--color=never",
      "--manifest-path",
      manifest,
      "--target-dir",
      target,
      ...(request.args ?? []),
      ...args,
    ],
    cwd: folder,
    // A configured `build.build-dir` would be shared with the user's builds, lock and all.
    env: { PWD: folder, ...settings.check.extraEnv, CARGO_BUILD_BUILD_DIR: target, ...request.env },
    timeLimitMs,
    signal,
    lowPriority,
    thread,
  });
}

function readerFor({ place, settings }: CargoRequest): ReportReader {
  return new ReportReader(place, { ...process.env, ...settings.check.extraEnv });
}
