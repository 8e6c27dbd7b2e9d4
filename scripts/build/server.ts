import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { bytecodeFile } from "../../server/src/system/load-bundle";
import { SERVER_BUNDLE, saveBytecode } from "./bytecode";
import { ROOT, bundle, writeOutput } from "./output";

const WEB_ASSEMBLY = ["web-tree-sitter/web-tree-sitter.wasm", "tree-sitter-rust/tree-sitter-rust.wasm"];

export async function build(): Promise<void> {
  for (const file of WEB_ASSEMBLY)
    writeOutput(path.basename(file), readFileSync(path.join(ROOT, "node_modules", file)));
  // V8 would take old bytecode for that of any new source of the same length.
  rmSync(bytecodeFile(SERVER_BUNDLE), { force: true });
  await bundle({
    entryPoints: {
      server: "server/src/lsp/main.ts",
      [SERVER_BUNDLE]: "server/src/lsp/server.ts",
      "process-worker": "server/src/system/process-worker.ts",
      errata: "server/src/cli/main.ts",
      program: "server/src/cli/program.ts",
    },
    // Its ES module finds itself through import.meta, which a CommonJS bundle lacks.
    alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
    // A script that is loaded with its bytecode cannot use `import()`.
    supported: { "dynamic-import": false },
  });
  await saveBytecode();
}
