import { existsSync, mkdirSync, rmSync, watch, type FSWatcher } from "node:fs";
import path from "node:path";
import type { RustcDiagnostic } from "../../../../../diagnostics/src/compiler/rustc-json";
import { currentHost } from "../../../system/platform";
import { findExecutable } from "../../../toolchain/toolchain";
import { readDepInfo } from "../../dep-info";
import type { TrialOptions } from "../../project";
import { toolOptions, toolchainVariables } from "../../project-toolchain";
import { runRustc } from "../../run-rustc";
import type { Mirror } from "../../trials/mirror";
import { configuredPaths } from "../layout/configuration";
import type { CompilerRun } from "../output/compiler-runs";
import type { CheckPlan } from "../saved-check";

export interface Replayed {
  diagnostics: RustcDiagnostic[];
  /** From its dep-info; none after a syntax error. */
  pathsRead: string[];
}

const CLIPPY_SEPARATOR = "__CLIPPY_HACKERY__";
const OWN_PLACES = ["CARGO_MANIFEST_DIR", "CARGO_MANIFEST_PATH"];

/**
 * Runs the same command on the mirror, against the dependencies that the check has built.
 * @param onPassed called, without the warnings, if the crate's metadata appears before the compiler has ended.
 * It is written only for a crate with no errors, and before the incremental cache is saved.
 */
export async function replay(
  run: CompilerRun,
  plan: CheckPlan,
  mirror: Mirror,
  { signal, thread, isAwaited }: TrialOptions,
  onPassed?: (replayed: Replayed) => void,
): Promise<Replayed> {
  const { request, slot, members } = plan;
  const { program } = run.command;
  const directory = mirror.pathOf(members.root);
  const output = path.join(slot.trialTarget, "replay");
  const stem = path.basename(run.depInfo, ".d");
  const [depInfo = "", metadata = ""] = [`${stem}.d`, `lib${stem}.rmeta`].map((name) => path.join(output, name));
  mkdirSync(output, { recursive: true });
  for (const file of [depInfo, metadata]) rmSync(file, { force: true });
  const pathsRead = (): string[] => readDepInfo(depInfo, directory)?.paths ?? [];
  const watcher = onPassed && onceWritten(metadata, () => onPassed({ diagnostics: [], pathsRead: pathsRead() }));
  const diagnostics = await runRustc({
    command: path.isAbsolute(program) ? program : (findExecutable(program, toolOptions(request.settings)) ?? program),
    args: argumentsOf(run, plan, mirror, output),
    cwd: directory,
    env: environmentOf(run, plan, mirror),
    timeLimitMs: request.settings.check.timeoutSeconds * 1000,
    signal,
    thread,
    lowPriority: !isAwaited,
  }).finally(() => watcher?.close());
  return { diagnostics, pathsRead: pathsRead() };
}

/** Undefined where folders cannot be watched. */
function onceWritten(file: string, listener: () => void): FSWatcher | undefined {
  try {
    const watcher = watch(path.dirname(file), () => {
      if (!existsSync(file)) return;
      watcher.close();
      listener();
    });
    return watcher.on("error", () => watcher.close());
  } catch {
    return undefined;
  }
}

function argumentsOf(run: CompilerRun, { request, slot }: CheckPlan, mirror: Mirror, output: string): string[] {
  // Where cargo on the mirror has it, so that each warms the cache for the other. On Windows that is a risk:
  // under Wine, compiling the same text again from the cache damages it.
  const cacheRoot = currentHost().platform === "win32" ? output : slot.trialTarget;
  return run.command.args.map((arg, index, args) => {
    if (index === run.rootArgument && path.isAbsolute(arg)) return mirror.pathOf(path.resolve(arg));
    if (args[index - 1] === "--out-dir") return output;
    if (arg.startsWith("incremental=")) return arg.replace(request.target, () => cacheRoot);
    // Any other change to this flag would empty that cache.
    return arg.startsWith("--json=") ? arg.replace(/diagnostic-rendered-ansi,?/, "") : arg;
  });
}

function environmentOf({ command }: CompilerRun, plan: CheckPlan, mirror: Mirror): Record<string, string> {
  const { folder, settings } = plan.request;
  const places = [...OWN_PLACES, ...configuredPaths(folder).flatMap(({ variable }) => variable ?? [])];
  const moved = places.flatMap((name) => {
    const value = command.env[name];
    return value ? [[name, mirror.pathOf(path.resolve(value))] as const] : [];
  });
  return {
    ...settings.check.extraEnv,
    ...inheritedFromCargo(plan),
    ...command.env,
    ...Object.fromEntries(moved),
    PWD: mirror.pathOf(folder),
  };
}

/** What rustup and `cargo clippy` put in cargo's own environment, which `-vv` does not print. */
function inheritedFromCargo({ request, selector }: CheckPlan): Record<string, string> {
  const { user } = selector;
  const forClippy = [...(user.has(/^--no-deps$/) ? ["--no-deps"] : []), ...user.afterDashes];
  return {
    ...toolchainVariables(request.toolchain),
    ...(request.settings.check.command === "clippy"
      ? { CLIPPY_ARGS: forClippy.map((arg) => `${arg}${CLIPPY_SEPARATOR}`).join("") }
      : {}),
  };
}
