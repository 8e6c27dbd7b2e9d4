import * as vscode from "vscode";
import { debounce } from "./debounce";
import { isRustFile } from "./documents";
import { currentEditor, cursorOf } from "./locations";
import type { RustAnalyzer } from "./rust-analyzer/presence";
import type { Server } from "./server";
import { affectsServer } from "./settings";

const CURSOR_PAUSE_MS = 100;

/** Keeps the server told of what the user sees, of the settings, of trust, and of rust-analyzer's presence. */
export function reportWindow(server: Server, rustAnalyzer: RustAnalyzer): vscode.Disposable {
  const reportEnvironment = (): void => server.configure();
  const reportView = (): void => {
    const editor = currentEditor();
    server.tell("errata/view", {
      visible: vscode.window.visibleTextEditors
        .filter(({ document }) => isRustFile(document))
        .map(({ document }) => document.uri.toString()),
      cursor: editor && isRustFile(editor.document) ? cursorOf(editor) : undefined,
    });
  };
  const reportViewSoon = debounce(reportView, CURSOR_PAUSE_MS);
  return vscode.Disposable.from(
    reportViewSoon,
    server.onDidStart(reportEnvironment),
    server.onDidStart(reportView),
    vscode.workspace.onDidGrantWorkspaceTrust(reportEnvironment),
    vscode.extensions.onDidChange(reportEnvironment),
    rustAnalyzer.onDidChange(reportEnvironment),
    vscode.workspace.onDidChangeConfiguration((change) => affectsServer(change) && reportEnvironment()),
    vscode.window.onDidChangeVisibleTextEditors(reportViewSoon),
    vscode.window.onDidChangeActiveTextEditor(reportViewSoon),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (isRustFile(textEditor.document)) reportViewSoon();
    }),
  );
}
