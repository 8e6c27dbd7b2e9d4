// Takes a server to its first hover, then saves what V8 has compiled on the way. This file is also that server.
import { fork } from "node:child_process";
import { once } from "node:events";
import type * as Server from "../../server/src/lsp/server";
import { bytecodeFile, loadBundle } from "../../server/src/system/load-bundle";
import { writeOutput } from "./output";

export const SERVER_BUNDLE = "language-server";

const uri = "untitled:first.rs";
const MESSAGES = [
  { id: 1, method: "initialize", params: { capabilities: {}, initializationOptions: { trusted: false } } },
  { method: "initialized", params: {} },
  { method: "textDocument/didOpen", params: { textDocument: { uri, languageId: "rust", version: 1, text: "E0382" } } },
  { id: 2, method: "textDocument/hover", params: { textDocument: { uri }, position: { line: 0, character: 1 } } },
];

export async function saveBytecode(): Promise<void> {
  const server = fork(__filename);
  for (const message of MESSAGES) server.send({ jsonrpc: "2.0", ...message });
  server.on("message", ({ id }: { id?: number }) => {
    if (id !== 2) return;
    server.send({ jsonrpc: "2.0", id: 3, method: "shutdown" });
    server.send({ jsonrpc: "2.0", method: "exit" });
  });
  const [exitCode] = (await once(server, "exit")) as [number | null];
  if (exitCode !== 0) throw new Error("The server that was just built does not start.");
}

if (require.main === module) {
  const { exports, script } = loadBundle(SERVER_BUNDLE);
  process.on("exit", () => writeOutput(bytecodeFile(SERVER_BUNDLE), script.createCachedData()));
  (exports as typeof Server).startServer("ipc");
}
