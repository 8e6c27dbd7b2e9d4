// Programs from conda-forge, which has newer ones than Debian, and Windows' own.
import { spawnSync } from "node:child_process";
import { cachedTool, toolFolder } from "./tool-cache";

export interface CondaOptions {
  forWindows?: boolean;
  /** Leaves out the packages' dependencies, where the machine has what they need. */
  alone?: boolean;
}

export function hasMicromamba(): boolean {
  return spawnSync("micromamba", ["--version"]).status === 0;
}

/** The folder of an environment with these packages, such as `rust=1.96.0`. */
export function condaEnvironment(name: string, packages: string[], { forWindows, alone }: CondaOptions = {}): string {
  return cachedTool(name, (draft) => {
    const wanted = `${packages.join(" and ")} from conda-forge`;
    if (!hasMicromamba()) throw new Error(`Fetching ${wanted} needs \`micromamba\` on the PATH. Install it.`);
    const args = [
      ...["create", "--yes", "--quiet", "--override-channels", "--channel", "conda-forge"],
      ...["--prefix", draft, "--relocate-prefix", toolFolder(name)],
      ...(forWindows ? ["--platform", "win-64"] : []),
      ...(alone ? ["--no-deps"] : []),
    ];
    const env = { ...process.env, ...(forWindows ? { CONDA_OVERRIDE_WIN: "10" } : {}) };
    const { status, stdout, stderr } = spawnSync("micromamba", [...args, ...packages], { env, encoding: "utf8" });
    if (status !== 0) throw new Error(`micromamba could not fetch ${wanted}:\n${stdout}${stderr}`);
  });
}

/** The sysroot of a release of Rust, with cargo, Clippy and rustfmt. It links with the machine's own C compiler. */
export function condaRust(release: string, host: string): string {
  return condaEnvironment(condaRustName(release), [`rust=${release}`, `rust-std-${host}=${release}`], { alone: true });
}

export function condaRustName(release: string): string {
  return `rust-${release}`;
}
