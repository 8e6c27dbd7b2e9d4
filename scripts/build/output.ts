import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";

export const ROOT = path.join(__dirname, "..", "..");
export const DIST = path.join(ROOT, "dist");

/** Atomic, since a running editor or test may be reading dist/. */
export function writeOutput(name: string, content: string | Uint8Array, mode = 0o644): void {
  const file = path.resolve(DIST, name);
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(draft, content, { mode });
  renameSync(draft, file);
}

export const BUNDLE_OPTIONS = {
  absWorkingDir: ROOT,
  outdir: DIST,
  bundle: true,
  minify: true,
  sourcemap: "linked",
  platform: "node",
  format: "cjs",
  target: "node20",
} satisfies esbuild.BuildOptions;

/** Bundles into dist/. */
export async function bundle(options: esbuild.BuildOptions): Promise<void> {
  const result = await esbuild.build({ ...BUNDLE_OPTIONS, ...options, write: false });
  for (const file of result.outputFiles)
    writeOutput(file.path, file.contents, file.text.startsWith("#!") ? 0o755 : 0o644);
}
