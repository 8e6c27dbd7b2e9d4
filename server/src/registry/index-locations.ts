import { existsSync } from "node:fs";
import path from "node:path";
import { assetPath } from "../system/assets";
import { cacheDirectory, currentHost, executableName } from "../system/platform";
import type { Toolchain } from "../toolchain/toolchain";
import { INDEX_FORMAT, checksum, type Part, type Provenance } from "./index-file";

/** The snapshot's folder in dist/. */
export const SNAPSHOT_FOLDER = "registry";

export function snapshotDirectory(): string {
  return assetPath(SNAPSHOT_FOLDER);
}

export function registryCacheDirectory(): string {
  return path.join(cacheDirectory(currentHost()), "registry");
}

export function snapshotFile(directory: string, part: Part): string {
  return path.join(directory, `${part}.index`);
}

export function cacheFile(directory: string, part: Part, { version, components }: Provenance): string {
  return path.join(directory, `${part}-v${INDEX_FORMAT}-${checksum([version, ...components].join("\n"))}.index`);
}

export function toolOf(toolchain: Toolchain, name: string): string | undefined {
  const file = path.join(toolchain.sysroot, "bin", executableName(currentHost(), name));
  return existsSync(file) ? file : undefined;
}

/** The folder with the rustc book's pages on lints. rustup's minimal profile has none. */
export function lintListingOf(toolchain: Toolchain): string | undefined {
  return ["rust", "rust-doc"]
    .map((folder) => path.join(toolchain.sysroot, "share", "doc", folder, "html", "rustc", "lints", "listing"))
    .find((folder) => existsSync(folder));
}

/** Adding Clippy or the docs to a toolchain changes its lints but not its version. */
export function provenanceOf(toolchain: Toolchain, part: Part): Provenance {
  const found = part === "lints" ? { clippy: toolOf(toolchain, "clippy-driver"), docs: lintListingOf(toolchain) } : {};
  const components = Object.entries(found).flatMap(([name, place]) => (place ? name : []));
  return { version: toolchain.version, release: toolchain.release, components };
}
