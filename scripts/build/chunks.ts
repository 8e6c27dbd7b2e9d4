// Compiling is most of a bundle's start-up, so what is behind an `import()` goes into files of its own.
import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { BUNDLE_OPTIONS, DIST, writeOutput } from "./output";

/** Writes dist/NAME.js and its chunks, dist/NAME-HASH.js, and removes the chunks of earlier builds. */
export async function bundleInChunks(name: string, entry: string, options: esbuild.BuildOptions): Promise<void> {
  const { outputFiles, metafile } = await esbuild.build({
    ...BUNDLE_OPTIONS,
    ...options,
    entryPoints: { [name]: entry },
    chunkNames: `${name}-[hash]`,
    splitting: true,
    format: "esm",
    sourcemap: "inline",
    metafile: true,
    write: false,
  });
  refuseCommonJsChunks(metafile);
  const files = outputFiles.map((file) => ({ name: path.basename(file.path), source: file.text }));
  // The entry comes last, so that it never names a chunk that is not there yet.
  files.sort((a, b) => Number(a.name === `${name}.js`) - Number(b.name === `${name}.js`));
  for (const file of files) await writeAsCommonJs(file.name, file.source);

  const isCurrent = (other: string): boolean => files.some((file) => other.startsWith(file.name));
  const stale = readdirSync(DIST).filter((other) => other.startsWith(`${name}-`) && !isCurrent(other));
  for (const other of stale) rmSync(path.join(DIST, other), { force: true });
}

/** Such a chunk would export only `default`, which no type check shows. */
function refuseCommonJsChunks({ inputs, outputs }: esbuild.Metafile): void {
  for (const { entryPoint } of Object.values(outputs)) {
    if (entryPoint && inputs[entryPoint]?.format === "cjs")
      throw new Error(`${entryPoint} is CommonJS, and is loaded with import(). Name its package to importOnce.`);
  }
}

/** esbuild splits only ES modules, but Node loads CommonJS faster. */
async function writeAsCommonJs(name: string, source: string): Promise<void> {
  const { code, map } = await esbuild.transform(source, {
    sourcefile: name,
    format: "cjs",
    target: BUNDLE_OPTIONS.target,
    supported: { "dynamic-import": false },
    minify: true,
    sourcemap: "external",
  });
  writeOutput(`${name}.map`, map);
  writeOutput(name, `${code}//# sourceMappingURL=${name}.map\n`);
}
