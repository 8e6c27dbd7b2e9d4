// Stands in for rust-analyzer's VS Code extension, which is only on the marketplace. The server is the
// real one, and its diagnostics are presented as that extension's default settings present them.
import { existsSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

declare const SERVER: { path: string; env: Record<string, string> };

type Diagnostic = vscode.Diagnostic & { data?: { rendered?: string } };

const SCHEME = "rust-analyzer-diagnostics-view";

export async function activate(context: vscode.ExtensionContext) {
  const chosen = vscode.workspace.getConfiguration("rust-analyzer").get<string>("server.path");
  if (chosen && !existsSync(chosen)) throw new Error(`There is no server at ${chosen}.`);
  const texts = new Map<string, string>();

  function hideCode(diagnostic: Diagnostic, file: vscode.Uri) {
    const rendered = diagnostic.data?.rendered;
    if (!rendered) return;
    const target = vscode.Uri.from({ scheme: SCHEME, path: `/diagnostic ${texts.size}`, fragment: file.toString() });
    texts.set(target.path, stripVTControlCharacters(rendered));
    diagnostic.code = { value: "Click for full compiler diagnostic", target };
    // `data` is undocumented, so one file shows that Errata can do without it.
    if (file.path.endsWith("without_data.rs")) delete diagnostic.data;
  }

  // With a sysroot, the server would try to download the standard library's source.
  function settings() {
    const given = JSON.parse(JSON.stringify(vscode.workspace.getConfiguration("rust-analyzer")));
    return { ...given, cargo: { ...given.cargo, sysroot: null }, procMacro: { enable: false } };
  }

  const client = new LanguageClient(
    "rust-analyzer",
    { command: SERVER.path, options: { env: { ...process.env, ...SERVER.env } } },
    {
      documentSelector: [{ scheme: "file", language: "rust" }],
      initializationOptions: settings,
      middleware: {
        handleDiagnostics(file, diagnostics, next) {
          for (const diagnostic of diagnostics) hideCode(diagnostic, file);
          next(file, diagnostics);
        },
        workspace: { configuration: ({ items }) => items.map(settings) },
      },
    },
  );
  client.registerFeature({
    fillClientCapabilities: (capabilities) => (capabilities.experimental = { colorDiagnosticOutput: true }),
    initialize: () => undefined,
    getState: () => ({ kind: "static" }),
    clear: () => undefined,
  });
  context.subscriptions.push(
    client,
    vscode.commands.registerCommand("rust-analyzer.stopServer", () => client.stop()),
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: (uri) => texts.get(uri.path),
    }),
  );
  await client.start();
  return {
    get client() {
      return client.isRunning() ? client : undefined;
    },
  };
}
