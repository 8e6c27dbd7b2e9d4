import { readFileSync } from "node:fs";
import path from "node:path";
import { bundleInChunks } from "./chunks";
import { importOnCall, importOnce } from "./light-imports";
import { ROOT, bundle, writeOutput } from "./output";

const WEB_ASSEMBLY = ["web-tree-sitter/web-tree-sitter.wasm", "tree-sitter-rust/tree-sitter-rust.wasm"];
/** Its ES module finds itself through import.meta, which CommonJS lacks. */
const alias = { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" };
const plugins = [
  importOnce(/^(vscode-languageserver|web-tree-sitter|node:(fs|path|os))$/),
  importOnCall(/^(node:)?(crypto|child_process|fs\/promises)$/),
];

export async function build(): Promise<void> {
  for (const file of WEB_ASSEMBLY)
    writeOutput(path.basename(file), readFileSync(path.join(ROOT, "node_modules", file)));
  await Promise.all([
    bundleInChunks("server", "server/src/lsp/main.ts", { alias, plugins }),
    bundleInChunks("program", "server/src/cli/program.ts", { alias, plugins }),
    bundle({
      entryPoints: {
        errata: "server/src/cli/main.ts",
        explain: "server/src/cli/explain-at-once.ts",
        "process-worker": "server/src/system/process-worker.ts",
      },
    }),
  ]);
}
