import { readFile } from "node:fs/promises";
import type { Parser } from "web-tree-sitter";
import { assetPath } from "./assets";

/** Compiles two WebAssembly modules, so call it on first use and keep the parser. */
export async function loadRustParser(): Promise<Parser> {
  const treeSitter = await import("web-tree-sitter");
  await treeSitter.Parser.init({ locateFile: () => assetPath("web-tree-sitter.wasm") });
  const language = await treeSitter.Language.load(await readFile(assetPath("tree-sitter-rust.wasm")));
  return new treeSitter.Parser().setLanguage(language);
}
