import path from "node:path";
import { canonicalPath } from "../../system/files";
import { runProcess } from "../../system/run-process";
import { requireExecutable } from "../../toolchain/toolchain";
import type { CheckSettings } from "../project";
import { toolOptions } from "../project-toolchain";
import { cargoFailure } from "./cargo-failure";

export interface Metadata {
  workspace_root: string;
  packages: {
    name: string;
    manifest_path: string;
    targets: { kind: string[]; src_path: string }[];
    dependencies: { path?: string }[];
  }[];
}

export async function readMetadata(
  manifest: string,
  settings: CheckSettings,
  args: string[],
  signal?: AbortSignal,
): Promise<Metadata> {
  const result = await runProcess({
    command: requireExecutable("cargo", toolOptions(settings)),
    args: ["metadata", "--format-version=1", "--color=never", "--offline", "--manifest-path", manifest, ...args],
    cwd: path.dirname(manifest),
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

export function packageDirectory(manifest: string): string {
  return canonicalPath(path.dirname(manifest));
}

/** The members' folders, and those of the path dependencies that they name. */
export function localDirectories(metadata: Metadata): string[] {
  return metadata.packages.flatMap((member) => [
    packageDirectory(member.manifest_path),
    ...member.dependencies.flatMap((dependency) => (dependency.path ? [canonicalPath(dependency.path)] : [])),
  ]);
}

/** Whether another crate may be waiting for this target: cargo checks none of them while it fails. */
export function hasDependents(metadata: Metadata, directory: string, kinds: readonly string[]): boolean {
  if (kinds.every((kind) => ["bin", "test", "example", "bench"].includes(kind))) return false;
  const own = metadata.packages.find((member) => packageDirectory(member.manifest_path) === directory);
  const isUsed = metadata.packages.some((member) =>
    member.dependencies.some((dependency) => dependency.path && canonicalPath(dependency.path) === directory),
  );
  // A path dependency outside the workspace may use a member too.
  const hasOutsiders = new Set(localDirectories(metadata)).size > metadata.packages.length;
  return !own || own.targets.length > 1 || isUsed || hasOutsiders;
}
