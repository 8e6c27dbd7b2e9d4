// Clippy and the documentation are optional parts of a toolchain. Where rustup cannot add them, conda-forge's stand in.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { toolOf } from "../../server/src/registry/index-locations";
import type { Toolchain } from "../../server/src/toolchain/toolchain";
import { condaEnvironment, condaRust, condaRustName } from "./conda";
import { cachedTool, toolFolder } from "./tool-cache";
import { installedToolchain } from "./toolchains";

/** conda-forge has the documentation of this release alone, in a package for Windows. The books are the same. */
const DOCS_RELEASE = "1.93.1";
const DOCS_NAME = `rust-docs-${DOCS_RELEASE}`;
export const DOCS_IN_SYSROOT = path.join("share", "doc", "rust", "html");

/** The programs of each optional component. */
export const COMPONENT_PROGRAMS = { clippy: ["cargo-clippy", "clippy-driver"], rustfmt: ["cargo-fmt", "rustfmt"] };

/** Its own or one that has been fetched. Undefined when there is neither. */
export function docsAtHand({ sysroot }: Toolchain): string | undefined {
  const folders = [path.join(sysroot, DOCS_IN_SYSROOT), path.join(toolFolder(DOCS_NAME), "Library", DOCS_IN_SYSROOT)];
  return folders.find((folder) => existsSync(path.join(folder, "book")));
}

/** The toolchain itself if it has Clippy, or else a fetched copy of the same release. */
export function clippyAtHand(toolchain: Toolchain): Toolchain | undefined {
  const fetched = { ...toolchain, sysroot: toolFolder(condaRustName(toolchain.release)) };
  return [toolchain, fetched].find((candidate) => toolOf(candidate, "clippy-driver"));
}

/** The folder that holds `book/`, `reference/` and `std/`. */
export async function rustDocs(): Promise<string> {
  const toolchain = await installedToolchain();
  const fetch = (): string =>
    condaEnvironment(DOCS_NAME, [`rust-docs=${DOCS_RELEASE}`], { forWindows: true, alone: true });
  return docsAtHand(toolchain) ?? path.join(standIn("rust-docs", fetch), "Library", DOCS_IN_SYSROOT);
}

/** The installed release, with Clippy in its sysroot. */
export async function clippyToolchain(): Promise<Toolchain> {
  const toolchain = await installedToolchain();
  const fetch = (): string => condaRust(toolchain.release, toolchain.host);
  return clippyAtHand(toolchain) ?? { ...toolchain, sysroot: standIn("clippy", fetch) };
}

/** A folder for the PATH with the programs that the installed toolchain lacks. Undefined when it has them all. */
export async function missingPrograms(): Promise<string | undefined> {
  const toolchain = await installedToolchain();
  const missing = Object.entries(COMPONENT_PROGRAMS).filter(([, names]) => !names.every((n) => toolOf(toolchain, n)));
  if (missing.length === 0) return undefined;
  const components = missing.map(([component]) => component);
  const sysroot = standIn(components.join(" "), () => condaRust(toolchain.release, toolchain.host));
  return cachedTool(`${components.join("-")}-${toolchain.release}`, (draft) => {
    mkdirSync(draft);
    for (const name of missing.flatMap(([, names]) => names)) {
      symlinkSync(path.join(sysroot, "bin", name), path.join(draft, name));
    }
  });
}

function standIn(component: string, fetch: () => string): string {
  try {
    return fetch();
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new Error(`The toolchain lacks ${component}. Run \`rustup component add ${component}\`. Or: ${reason}`, {
      cause: error,
    });
  }
}
