import { readdirSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";

// CI neither runs nor type-checks the benchmarks, so a file that moves would break one unseen.
test("every benchmark's imports resolve", async () => {
  const names = readdirSync(__dirname).filter((name) => name.endsWith(".ts") && !name.endsWith(".test.ts"));
  const { outputFiles } = await build({
    entryPoints: names.map((name) => path.join(__dirname, name)),
    bundle: true,
    packages: "external",
    platform: "node",
    outdir: "unwritten",
    write: false,
    logLevel: "silent",
  });
  expect(outputFiles.map((file) => path.basename(file.path))).toContain("registry.js");
});
