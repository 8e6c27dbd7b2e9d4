import { onTestFinished } from "vitest";
import type { Diagnostic } from "vscode-languageserver-protocol";
import { LspClient, type ServerOptions } from "./lsp-client";
import { temporaryFolder } from "./project";

export type { LspClient };

/** Starts the built server on a folder, with an empty cache unless `env` names one. It stops with the test. */
export function startServer(folder: string, setUp: Partial<ServerOptions> = {}) {
  const env = { ...setUp.env, ERRATA_CACHE_DIR: setUp.env?.ERRATA_CACHE_DIR ?? temporaryFolder() };
  const client = new LspClient({ folders: [folder], ...setUp, env });
  onTestFinished(() => client.stop());
  return client.initialize();
}

/** The initialization options of the VS Code client. */
export function asVsCode(more: Record<string, unknown> = {}) {
  return { options: { client: "vscode", trusted: true, rustAnalyzer: false, ...more } };
}

export function errorsAmong(diagnostics: Diagnostic[]) {
  return diagnostics.filter((diagnostic) => diagnostic.severity === 1);
}
