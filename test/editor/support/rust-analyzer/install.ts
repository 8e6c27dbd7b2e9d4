import { cpSync, mkdtempSync, writeFileSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { rustAnalyzer } from "../../../../scripts/tools/debian";

const MANIFEST = {
  publisher: "rust-lang",
  name: "rust-analyzer",
  version: "0.0.0",
  engines: { vscode: "^1.91.0" },
  main: "extension.js",
  activationEvents: ["onLanguage:rust"],
  contributes: { commands: [{ command: "rust-analyzer.stopServer", title: "Stop server", category: "rust-analyzer" }] },
};

/**
 * Returns a copy of the extensions folder that also holds rust-analyzer's extension.
 * @param real the folder of the real one, in place of the stand-in
 */
export async function withRustAnalyzer(extensions: string, real?: string) {
  const copy = mkdtempSync(`${extensions}-with-rust-analyzer-`);
  const folder = path.join(copy, "rust-lang.rust-analyzer-0.0.0");
  cpSync(extensions, copy, { recursive: true });
  // Without its list, the editor takes every extension that it finds in the folder.
  rmSync(path.join(copy, "extensions.json"));
  if (real) {
    cpSync(real, folder, { recursive: true });
    return copy;
  }
  await build({
    entryPoints: [path.join(__dirname, "extension.ts")],
    outdir: folder,
    bundle: true,
    platform: "node",
    external: ["vscode"],
    define: { SERVER: JSON.stringify(await rustAnalyzer()) },
  });
  writeFileSync(path.join(folder, "package.json"), JSON.stringify(MANIFEST));
  return copy;
}
