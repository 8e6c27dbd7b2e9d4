import path from "node:path";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { Catalog, type ToolchainUse } from "../registry/catalog";
import { ToolchainMemory } from "../registry/toolchain-memory";
import { Failure } from "../system/failure";
import { findToolchain, type Toolchain } from "../toolchain/toolchain";

export interface CatalogChoice extends Pick<ToolchainUse, "parts"> {
  /** A registry to read alone, in place of the compiler's. */
  registry?: string | undefined;
}

/** The codes and lints of the current directory's toolchain, or the packaged ones when it has none that works. */
export async function openCatalog({ registry, ...use }: CatalogChoice = {}): Promise<Catalog> {
  if (registry !== undefined) return openRegistry(registry);
  const catalog = new Catalog();
  try {
    const toolchain = await toolchainOf(process.cwd());
    const onIndexing = (part: string): void => {
      if (process.stderr.isTTY) remark(`Indexing the ${part} of Rust ${toolchain?.release}, once.`);
    };
    if (toolchain) await catalog.useToolchain(toolchain, undefined, { ...use, onIndexing });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    remark(`${error.message} Until then, the explanations are those packaged with Errata.`);
  }
  return catalog;
}

async function toolchainOf(directory: string): Promise<Toolchain | undefined> {
  const memory = new ToolchainMemory(directory);
  const recalled = memory.recall();
  if (recalled || !memory.hasCompiler) return recalled;
  const toolchain = await findToolchain(directory);
  memory.remember(toolchain);
  return toolchain;
}

async function openRegistry(location: string): Promise<Catalog> {
  const { entries, damage } = await (await import("../authoring/load-registry")).loadRegistry(location);
  for (const { file, line, message } of damage) remark(`${path.relative(process.cwd(), file)}:${line}: ${message}`);
  const catalog = new Catalog({ snapshot: null });
  catalog.setWorkspaceEntries(entries.map((entry) => ({ entry, origin: location })));
  return catalog;
}

/** A line for the person, beside the result. */
export function remark(line: string): void {
  process.stderr.write(`${withoutControls(line)}\n`);
}
