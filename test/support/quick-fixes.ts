import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { CodeAction, Position } from "vscode-languageserver-protocol";
import { errorsAmong, type LspClient } from "./lsp";
import { temporaryFolder } from "./project";

export async function firstError(client: LspClient, name: string) {
  return errorsAmong(await client.diagnosticsOf(name, (diagnostics) => errorsAmong(diagnostics).length > 0))[0]!;
}

export async function fixesAt(client: LspClient, name: string, position: Position) {
  return (await client.codeActions(name, position)).filter((action) => !action.command);
}

/** Waits for the trials. The server tells a plain client nothing when they end, so this asks again. */
export async function fixTitled(
  client: LspClient,
  name: string,
  position: Position,
  title: RegExp,
): Promise<CodeAction> {
  const deadline = Date.now() + 120_000;
  for (;;) {
    const fixes = await fixesAt(client, name, position);
    const found = fixes.find((fix) => title.test(fix.title));
    if (found) return found.edit ? found : client.request("codeAction/resolve", found);
    if (Date.now() > deadline || client.messages().length > 0) {
      throw new Error(
        `No fix is titled ${title}: ${JSON.stringify([fixes.map((fix) => fix.title), client.messages()])}`,
      );
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Opens the file, and applies the best fix that is marked as compiling. Returns the new text. */
export async function applyConfirmedFix(client: LspClient, name: string) {
  await client.open(name);
  const { range } = await firstError(client, name);
  await client.apply((await fixTitled(client, name, range.start, /\(compiles\)$/)).edit!);
  return client.text(name);
}

/** cargo's own word, with a target directory that Errata has never seen. */
export function cargoAccepts(folder: string, env: Record<string, string> = {}) {
  const args = ["check", "--workspace", "--all-targets", "--offline", "--target-dir", temporaryFolder()];
  return promisify(execFile)("cargo", args, { cwd: folder, env: { ...process.env, ...env } }).then(
    () => true,
    () => false,
  );
}
