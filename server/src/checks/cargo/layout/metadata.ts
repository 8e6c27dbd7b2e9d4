import { runProcess } from "../../../system/run-process";
import { requireExecutable } from "../../../toolchain/toolchain";
import type { CheckSettings } from "../../project";
import { toolOptions } from "../../project-toolchain";
import { cargoFailure } from "../output/cargo-failure";
import { UserArguments } from "../user-arguments";

export interface MetadataPackage {
  id: string;
  name: string;
  manifest_path: string;
  targets: { name: string; kind: string[]; src_path: string; "required-features"?: string[] }[];
  dependencies: { name: string; path?: string; features?: string[]; uses_default_features?: boolean }[];
  features?: Record<string, string[]>;
}

export interface Metadata {
  workspace_root: string;
  packages: MetadataPackage[];
  /** The packages that a plain `cargo check` on this manifest takes. Since Rust 1.71. */
  workspace_default_members?: string[];
  target_directory?: string;
  build_directory?: string;
}

export interface MetadataRequest {
  manifest: string;
  /** Where cargo runs, which decides its configuration and toolchain. */
  folder: string;
  settings: CheckSettings;
  signal?: AbortSignal;
}

export async function readMetadata(request: MetadataRequest): Promise<Metadata> {
  const { manifest, folder, settings, signal } = request;
  const result = await runProcess({
    command: requireExecutable("cargo", toolOptions(settings)),
    args: [
      ...["metadata", "--format-version=1", "--color=never", "--offline", "--manifest-path", manifest, "--no-deps"],
      ...new UserArguments(settings.check.extraArgs).forMetadata(),
    ],
    cwd: folder,
    env: settings.check.extraEnv,
    timeLimitMs: settings.check.timeoutSeconds * 1000,
    signal,
  });
  const metadata = result.stdout.split("\n").map(parseMetadata).find(Boolean);
  if (result.exitCode !== 0 || !metadata) throw cargoFailure(result);
  return metadata;
}

function parseMetadata(line: string): Metadata | undefined {
  try {
    const value = JSON.parse(line) as Partial<Metadata>;
    return typeof value.workspace_root === "string" && Array.isArray(value.packages) ? (value as Metadata) : undefined;
  } catch {
    return undefined;
  }
}
