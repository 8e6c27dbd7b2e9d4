import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Script } from "node:vm";
import { assetPath } from "./assets";

export function bytecodeFile(bundle: string): string {
  return assetPath(`${bundle}.bytecode`);
}

/**
 * Like `require`, with the bytecode that the build saved, since compiling is most of
 * a bundle's start-up. Another version of V8 refuses the bytecode and compiles the source.
 */
export function loadBundle(name: string): { exports: unknown; script: Script } {
  const filename = assetPath(`${name}.js`);
  const source = `(function (module, require, __filename, __dirname) {\n${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, lineOffset: -1, cachedData: readBytecode(name) });
  const module = { exports: {} };
  const run = script.runInThisContext() as (...commonJs: unknown[]) => void;
  run(module, createRequire(filename), filename, path.dirname(filename));
  return { exports: module.exports, script };
}

function readBytecode(bundle: string): Buffer | undefined {
  try {
    return readFileSync(bytecodeFile(bundle));
  } catch {
    return undefined;
  }
}
