// Tools that the tests need beside the installed toolchain. Installing them would replace it, so
// Debian's packages are unpacked into a cache folder instead, which needs no privileges.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { TOOL_CACHE, cachedTool } from "./tool-cache";

function run(command: string, args: string[], cwd?: string): string {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", env: { ...process.env, LC_ALL: "C" } });
  } catch (error) {
    throw new Error(`These tests need Debian 12's packages, and \`${command}\` failed: ${String(error)}`, {
      cause: error,
    });
  }
}

/** Options that keep apt's package lists in the cache folder. */
function freshPackageLists(): string[] {
  const state = path.join(TOOL_CACHE, "apt");
  for (const folder of ["lists/partial", "cache"]) mkdirSync(path.join(state, folder), { recursive: true });
  const options = ["-o", `Dir::State::Lists=${state}/lists`, "-o", `Dir::Cache=${state}/cache`];
  run("apt-get", [...options, "update"]);
  return options;
}

/** The packages, with those of their dependencies that this machine lacks. */
function withDependencies(options: string[], packages: string[]): string[] {
  const plan = run("apt-get", [...options, "install", "--simulate", "--no-install-recommends", ...packages]);
  return [...new Set([...packages, ...Array.from(plan.matchAll(/^Inst (\S+) \(/gm), (match) => match[1] ?? "")])];
}

function unpacked(name: string, packages: string[]): string {
  return cachedTool(name, (draft) => {
    const [options, downloads] = [freshPackageLists(), path.dirname(draft)];
    run("apt-get", [...options, "download", ...withDependencies(options, packages)], downloads);
    for (const file of readdirSync(downloads)) run("dpkg-deb", ["-x", file, draft], downloads);
  });
}

function libraryPath(root: string): string {
  const lib = path.join(root, "usr", "lib");
  const perMachine = readdirSync(lib).filter((name) => name.includes("-linux-"));
  return [lib, ...perMachine.map((name) => path.join(lib, name))].join(path.delimiter);
}

export async function rustAnalyzer(): Promise<{ path: string; env: Record<string, string> }> {
  const root = unpacked("rust-analyzer", ["rust-web-analyzer"]);
  return { path: path.join(root, "usr", "bin", "rust-analyzer"), env: { LD_LIBRARY_PATH: libraryPath(root) } };
}

/** The folder that holds `compiler/`. */
export async function compilerSource(): Promise<string> {
  const sources = path.join(unpacked("compiler-source", ["rust-web-src"]), "usr", "src");
  return path.join(sources, readdirSync(sources).find((name) => name.startsWith("rustc-")) ?? "rustc");
}

/** Rust 1.63, the oldest that Errata supports. With `env`, `rustc` and `cargo` on the PATH are the old ones. */
export async function oldToolchain(): Promise<{ bin: string; env: Record<string, string> }> {
  const root = unpacked("rust-1.63", ["rustc", "cargo"]);
  const bin = path.join(root, "usr", "bin");
  return { bin, env: { PATH: `${bin}${path.delimiter}${process.env.PATH ?? ""}`, LD_LIBRARY_PATH: libraryPath(root) } };
}
