// Puts a bundle through its first job in a child process, which then saves what V8 has compiled on the way.
// This file is also that child.
import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import type * as Explain from "../../server/src/cli/explain-at-once";
import type * as Server from "../../server/src/lsp/server";
import { bytecodeFile, loadBundle } from "../../server/src/system/load-bundle";
import { DIST, writeOutput } from "./output";

const FIRST_JOBS: Readonly<Record<string, (exports: unknown) => void>> = {
  "language-server": (exports) => (exports as typeof Server).startServer("ipc"),
  explain: (exports) => (exports as typeof Explain).explainAtOnce("E0382"),
};

/** V8 would take old bytecode for that of any new source of the same length. */
export function removeBytecode(): void {
  for (const bundle of Object.keys(FIRST_JOBS)) rmSync(bytecodeFile(bundle), { force: true });
}

export async function saveBytecode(): Promise<void> {
  for (const bundle of Object.keys(FIRST_JOBS)) {
    // Where no compiler is found, the snapshot answers whatever the cache holds.
    const env = { ...process.env, PATH: "", RUSTC: undefined, CARGO_HOME: DIST, HOME: DIST, USERPROFILE: DIST };
    const child = fork(__filename, [bundle], { env, stdio: ["ignore", "ignore", "inherit", "ipc"] });
    if (bundle === "language-server") hoverOnce(child);
    const [exitCode] = (await once(child, "exit")) as [number | null];
    if (exitCode !== 0) throw new Error(`dist/${bundle}.js was built, but does not run.`);
  }
}

function hoverOnce(server: ChildProcess): void {
  const send = (method: string, params?: object, id?: number): boolean =>
    server.send({ jsonrpc: "2.0", id, method, params });
  const uri = "untitled:first.rs";
  send("initialize", { capabilities: {}, initializationOptions: { trusted: false } }, 1);
  send("initialized", {});
  send("textDocument/didOpen", { textDocument: { uri, languageId: "rust", version: 1, text: "E0382" } });
  send("textDocument/hover", { textDocument: { uri }, position: { line: 0, character: 1 } }, 2);
  server.on("message", ({ id }: { id?: number }) => {
    if (id === 2) send("shutdown", undefined, 3);
    if (id === 3) send("exit");
  });
}

if (require.main === module) {
  const bundle = process.argv[2] ?? "";
  const { exports, script } = loadBundle(bundle);
  process.on("exit", () => writeOutput(bytecodeFile(bundle), script.createCachedData()));
  FIRST_JOBS[bundle]?.(exports);
}
