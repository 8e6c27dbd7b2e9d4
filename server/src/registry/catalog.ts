import type { Toolchain } from "../toolchain/toolchain";
import type { Part } from "./index-file";
import { StoredCatalog } from "./stored-catalog";

export type { Found } from "./stored-catalog";

export interface ToolchainUse {
  /** Both, unless named. */
  parts?: readonly Part[];
  /** What the toolchain's programs need in order to run. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Called when the cache cannot serve, and the compiler has to be asked. */
  onIndexing?: (part: Part) => void;
}

/** Every code and lint, from the workspace, the toolchain or the snapshot. Cheap to construct. */
export class Catalog extends StoredCatalog {
  /**
   * Answers from this toolchain from now on, indexing it if need be; until then, and if this
   * rejects, the snapshot answers. A later call for another toolchain takes over.
   */
  async useToolchain(toolchain: Toolchain, signal?: AbortSignal, use: ToolchainUse = {}): Promise<void> {
    this.choose(toolchain);
    for (const part of use.parts ?? (["codes", "lints"] as const)) {
      if (this.load(toolchain, part)) continue;
      use.onIndexing?.(part);
      const { indexIntoCache } = await import("./index-cache");
      const job = { toolchain, known: this.snapshot(part)?.all() ?? [], env: use.env, signal };
      const index = await indexIntoCache(job, part, this.cacheDirectory());
      if (!this.isChosen(toolchain)) return;
      this.adopt(part, index);
    }
  }
}
