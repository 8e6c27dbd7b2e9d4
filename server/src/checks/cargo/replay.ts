import { mkdirSync } from "node:fs";
import path from "node:path";
import type { RustcDiagnostic } from "../../../../diagnostics/src/compiler/rustc-json";
import { canonicalPath } from "../../system/files";
import type { ProcessRequest } from "../../system/run-process";
import { runRustc } from "../run-rustc";
import type { Mirror } from "../trials/mirror";
import type { Command } from "./failed-commands";

/** One compiler run that failed in the check, and can be repeated without cargo. */
export interface Replay {
  command: Command;
  packageDirectory: string;
  rootFile: string;
  /** Where the root file stands in the arguments. */
  rootArgument: number;
}

export function replayOf(command: Command, root: string): Replay | undefined {
  const { args, env } = command;
  const rootArgument = args.findIndex((arg) => arg.endsWith(".rs"));
  const source = args[rootArgument];
  // Anything that links, such as a build script or a macro, has more to do than compile.
  const onlyChecks = args.includes("--emit=dep-info,metadata") && args.includes("--out-dir");
  if (!source || !onlyChecks || !env.CARGO_MANIFEST_DIR || !path.isAbsolute(command.program)) return undefined;
  const rootFile = canonicalPath(path.resolve(root, source));
  return { command, packageDirectory: canonicalPath(env.CARGO_MANIFEST_DIR), rootFile, rootArgument };
}

export interface ReplayRequest extends Pick<ProcessRequest, "signal" | "thread"> {
  mirror: Mirror;
  root: string;
  output: string;
  env: Readonly<Record<string, string>>;
  timeLimitMs: number;
}

/** Runs the same command on the mirror, against the dependencies that the check has built. */
export function runReplay(replay: Replay, request: ReplayRequest): Promise<RustcDiagnostic[]> {
  const { mirror, output } = request;
  const { program, args, env } = replay.command;
  mkdirSync(output, { recursive: true });
  const rewritten = args.map((arg, index) => {
    if (index === replay.rootArgument && path.isAbsolute(arg)) return mirror.pathOf(replay.rootFile);
    if (args[index - 1] === "--out-dir") return output;
    if (arg.startsWith("incremental=")) return `incremental=${path.join(output, "incremental")}`;
    return arg.startsWith("--json=") ? "--json=future-incompat" : arg;
  });
  return runRustc({
    command: program,
    args: rewritten,
    cwd: mirror.pathOf(request.root),
    env: { ...request.env, ...env, CARGO_MANIFEST_DIR: mirror.pathOf(replay.packageDirectory) },
    timeLimitMs: request.timeLimitMs,
    signal: request.signal,
    thread: request.thread,
    lowPriority: true,
  });
}
