import path from "node:path";
import { statOf } from "../../../system/files";
import { currentHost, executableName, type Host } from "../../../system/platform";
import { fromFolder } from "../../paths";
import type { Remap } from "../../read-problems";
import { failedCommands, type Command, type CommandStyle } from "./failed-commands";

/** One run of the compiler that failed. */
export interface CompilerRun {
  command: Command;
  packageFolder: string;
  rootFile: string;
  /** Where the root file stands in the arguments. */
  rootArgument: number;
  depInfo: string;
  isTest: boolean;
  /** False for what links, such as a build script or a macro. */
  onlyChecks: boolean;
}

export function commandStyle(host: Host): CommandStyle {
  const isWindows = host.platform === "win32";
  return {
    setsVariables: isWindows,
    // Git Bash sets this variable, and cargo then quotes for it.
    quoting: isWindows && host.env.MSYSTEM === undefined ? "windows" : "unix",
    isProgram: (file) => [file, executableName(host, file)].some((name) => statOf(name)?.isFile()),
  };
}

/** @param root the workspace's, where the compiler runs */
export function failedRuns(stderr: string, root: string, env: Host["env"]): CompilerRun[] {
  const style = commandStyle({ ...currentHost(), env });
  return failedCommands(stderr, style).flatMap((command) => compilerRunOf(command, root) ?? []);
}

function compilerRunOf(command: Command, root: string): CompilerRun | undefined {
  const { args, env } = command;
  const after = (flag: string): string | undefined => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined);
  const [name, output] = [after("--crate-name"), after("--out-dir")];
  if (!name || !output || !env.CARGO_MANIFEST_DIR) return undefined;
  const rootArgument = args.findIndex((arg, index) => index > args.indexOf("--crate-name") + 1 && !arg.startsWith("-"));
  const suffix = args.find((arg) => arg.startsWith("extra-filename="))?.slice("extra-filename=".length) ?? "";
  return {
    command,
    packageFolder: env.CARGO_MANIFEST_DIR,
    rootFile: fromFolder(root, args[rootArgument] ?? ""),
    rootArgument,
    depInfo: path.join(output, `${name}${suffix}.d`),
    isTest: args.includes("--test") || after("--cfg") === "test",
    onlyChecks: args.includes("--emit=dep-info,metadata"),
  };
}

/** From the failed runs and from the variables that hold flags, since a run that passed earlier is not printed. */
export function remapsOf(runs: readonly CompilerRun[], env: Host["env"]): Remap[] {
  const lists = [
    ...runs.map((run) => run.command.args),
    env.RUSTFLAGS?.split(/\s+/) ?? [],
    env.CARGO_ENCODED_RUSTFLAGS?.split("\x1f") ?? [],
  ];
  const values = lists.flatMap((args) =>
    args.flatMap((arg, index) => {
      if (arg === "--remap-path-prefix") return args[index + 1] ?? [];
      return arg.startsWith("--remap-path-prefix=") ? arg.slice("--remap-path-prefix=".length) : [];
    }),
  );
  return [...new Set(values)]
    .map((value) => ({ from: value.slice(0, value.lastIndexOf("=")), to: value.slice(value.lastIndexOf("=") + 1) }))
    .reverse();
}
