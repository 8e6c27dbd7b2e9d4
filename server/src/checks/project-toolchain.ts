import path from "node:path";
import { stampOf, upwardsFrom } from "../system/files";
import { currentHost, rustupHome } from "../system/platform";
import { findToolchain, type Toolchain, type ToolchainOptions } from "../toolchain/toolchain";
import type { CheckSettings } from "./project";

export function toolOptions(settings: CheckSettings): ToolchainOptions {
  return { cargoPath: settings.cargoPath, env: settings.check.extraEnv };
}

/** rustup chooses by the working folder, and a mirror's is another. */
export function toolchainVariables({ sysroot }: Toolchain): Record<string, string> {
  const isRustups = path.basename(path.dirname(sysroot)) === "toolchains";
  return isRustups ? { RUSTUP_TOOLCHAIN: path.basename(sysroot) } : {};
}

/** A directory's toolchain, asked for again only when a file that selects it, or the compiler, has changed. */
export class ProjectToolchain {
  private known: { toolchain: Toolchain; stamp: string } | undefined;

  constructor(
    private readonly directory: string,
    private readonly settings: CheckSettings,
  ) {}

  async get(): Promise<Toolchain> {
    if (this.known && this.known.stamp === this.stamp(this.known.toolchain)) return this.known.toolchain;
    const toolchain = await findToolchain(this.directory, toolOptions(this.settings));
    this.known = { toolchain, stamp: this.stamp(toolchain) };
    return toolchain;
  }

  stamp(toolchain: Toolchain): string {
    const selectors = upwardsFrom(this.directory).flatMap((directory) =>
      ["rust-toolchain", "rust-toolchain.toml"].map((name) => path.join(directory, name)),
    );
    return [...selectors, path.join(rustupHome(currentHost()), "settings.toml"), toolchain.rustc].map(stampOf).join();
  }
}
