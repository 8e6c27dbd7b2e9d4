import { readFileSync } from "node:fs";
import path from "node:path";
import { removeBytecode, saveBytecode } from "./bytecode";
import { ROOT, bundle, writeOutput } from "./output";

const WEB_ASSEMBLY = ["web-tree-sitter/web-tree-sitter.wasm", "tree-sitter-rust/tree-sitter-rust.wasm"];

export async function build(): Promise<void> {
  for (const file of WEB_ASSEMBLY)
    writeOutput(path.basename(file), readFileSync(path.join(ROOT, "node_modules", file)));
  removeBytecode();
  await bundle({
    entryPoints: {
      server: "server/src/lsp/main.ts",
      "language-server": "server/src/lsp/server.ts",
      "process-worker": "server/src/system/process-worker.ts",
      errata: "server/src/cli/main.ts",
      explain: "server/src/cli/explain-at-once.ts",
      program: "server/src/cli/program.ts",
    },
    // Its ES module finds itself through import.meta, which a CommonJS bundle lacks.
    alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
    // A script that is loaded with its bytecode cannot use `import()`.
    supported: { "dynamic-import": false },
  });
  await saveBytecode();
}
