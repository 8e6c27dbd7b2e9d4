import { mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import type { RustcDiagnostic } from "../../../../../diagnostics/src/compiler/rustc-json";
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

/** Runs the same command on the mirror, against the dependencies that the check has built. */
export async function replay(
  run: CompilerRun,
  plan: CheckPlan,
  mirror: Mirror,
  { signal, thread }: TrialOptions,
): Promise<Replayed> {
  const { request, slot, members } = plan;
  const { program, args } = run.command;
  const output = path.join(slot.trialTarget, "replay");
  const depInfo = path.join(output, path.basename(run.depInfo));
  mkdirSync(output, { recursive: true });
  rmSync(depInfo, { force: true });
  const rewritten = args.map((arg, index) => {
    if (index === run.rootArgument && path.isAbsolute(arg)) return mirror.pathOf(path.resolve(arg));
    if (args[index - 1] === "--out-dir") return output;
    // Where cargo on the mirror has it, so that each warms the cache for the other.
    if (arg.startsWith("incremental=")) return arg.replace(request.target, () => slot.trialTarget);
    return arg.startsWith("--json=") ? "--json=future-incompat" : arg;
  });
  const directory = mirror.pathOf(members.root);
  const diagnostics = await runRustc({
    command: path.isAbsolute(program) ? program : (findExecutable(program, toolOptions(request.settings)) ?? program),
    args: rewritten,
    cwd: directory,
    env: environmentOf(run, plan, mirror),
    timeLimitMs: request.settings.check.timeoutSeconds * 1000,
    signal,
    thread,
    lowPriority: true,
  });
  return { diagnostics, pathsRead: readDepInfo(depInfo, directory)?.paths ?? [] };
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
