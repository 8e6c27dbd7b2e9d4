import { accessSync, constants, existsSync, statSync } from "node:fs";
import path from "node:path";
import { Failure } from "../system/failure";
import { currentHost, executableCandidates, executableName } from "../system/platform";
import { runProcess } from "../system/run-process";

export interface ToolchainOptions {
  cargoPath?: string;
  env?: Readonly<Record<string, string | undefined>>;
}

/** The compiler that a directory uses, by way of `rust-toolchain.toml`, an override or the default. */
export interface Toolchain {
  /** The compiler itself where it can be found, since rustup's proxy doubles its start-up time. */
  rustc: string;
  sysroot: string;
  /** The whole of `rustc -vV`. */
  version: string;
  /** `1.95.0` or `1.97.0-nightly`. */
  release: string;
  host: string;
}

export function findExecutable(tool: string, options: ToolchainOptions = {}): string | undefined {
  const host = { ...currentHost(), env: { ...process.env, ...options.env } };
  const { cargoPath } = options;
  const besideCargo =
    cargoPath && path.isAbsolute(cargoPath) ? [path.join(path.dirname(cargoPath), executableName(host, tool))] : [];
  return [...besideCargo, ...executableCandidates(host, tool)].find(isExecutable);
}

export function requireExecutable(tool: string, options: ToolchainOptions = {}): string {
  const chosen = tool === "cargo" && options.cargoPath;
  if (chosen) {
    const file = path.isAbsolute(chosen) ? chosen : findExecutable(chosen, options);
    if (file && isExecutable(file)) return file;
    throw new Failure(
      `errata.cargoPath names ${chosen}, which is not a program. Give an absolute path, or clear the setting.`,
    );
  }
  const found = findExecutable(tool, options);
  if (!found)
    throw new Failure(
      `${tool} was not found on the PATH or in ~/.cargo/bin. Install Rust from https://rustup.rs, or set errata.cargoPath.`,
    );
  return found;
}

/** Runs what the directory's toolchain file names, so the directory must be trusted. */
export async function findToolchain(directory: string, options: ToolchainOptions = {}): Promise<Toolchain> {
  const launcher = options.env?.RUSTC ?? process.env.RUSTC ?? requireExecutable("rustc", options);
  const ask = async (args: string[]): Promise<string> => {
    const result = await runProcess({ command: launcher, args, cwd: directory, env: options.env });
    if (result.exitCode !== 0) throw missingToolchain(result.stderr) ?? toolchainFailure(result.stderr);
    return result.stdout.trim();
  };
  const [version, sysroot] = await Promise.all([ask(["-vV"]), ask(["--print", "sysroot"])]);
  const field = (name: string): string => new RegExp(`^${name}: (.*)$`, "m").exec(version)?.[1]?.trim() ?? "";
  const direct = path.join(sysroot, "bin", executableName(currentHost(), "rustc"));
  return {
    rustc: existsSync(direct) ? direct : launcher,
    sysroot,
    version,
    release: field("release"),
    host: field("host"),
  };
}

/** rustup's refusal to run a toolchain that is not installed, if that is what `stderr` says. */
export function missingToolchain(stderr: string): Failure | undefined {
  const name = /toolchain '([^'\n]+)'[^\n]* is not installed/.exec(stderr)?.[1];
  return name
    ? new Failure(`The toolchain ${name} is not installed. Run \`rustup toolchain install ${name}\`.`)
    : undefined;
}

function toolchainFailure(stderr: string): Failure {
  const cause =
    stderr
      .trim()
      .split("\n")[0]
      ?.replace(/^error: /, "") || "it printed nothing";
  return new Failure(`rustc does not run here: ${cause}. Run \`rustc -vV\` in this folder to see more.`);
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
