// The releases of Rust that the tests use beside the installed one.
import os from "node:os";
import path from "node:path";
import { findToolchain, type Toolchain } from "../../server/src/toolchain/toolchain";
import { condaRust } from "./conda";

export { oldToolchain } from "./debian";

export interface OtherToolchain extends Toolchain {
  bin: string;
  /** With it, `rustc` and `cargo` on the PATH are this toolchain's. */
  env: Record<string, string>;
}

/** Newest first. There are two, since one may be the installed release. */
const CONDA_RELEASES = ["1.96.0", "1.95.0"];

export function installedToolchain(): Promise<Toolchain> {
  return findToolchain(os.tmpdir());
}

/**
 * The newest Rust that can be had besides the installed one: rustup's nightly, or else conda-forge's
 * latest release. So it may be a stable one, and a test of an unstable feature sets RUSTC_BOOTSTRAP.
 */
export async function newestToolchain(): Promise<OtherToolchain> {
  const installed = await installedToolchain();
  const nightly = await rustupNightly();
  const isNewer = nightly && minorOf(nightly) > minorOf(installed);
  const release = CONDA_RELEASES.find((other) => other !== installed.release) ?? "";
  const bin = path.join(isNewer ? nightly.sysroot : condaRust(release, installed.host), "bin");
  const env = { PATH: `${bin}${path.delimiter}${process.env.PATH ?? ""}` };
  return { ...(await findToolchain(os.tmpdir(), { env })), bin, env };
}

export function rustupNightly(): Promise<Toolchain | undefined> {
  return findToolchain(os.tmpdir(), { env: { RUSTUP_TOOLCHAIN: "nightly" } }).catch(() => undefined);
}

function minorOf({ release }: Toolchain): number {
  return Number(release.split(".")[1]);
}
