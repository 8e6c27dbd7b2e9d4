import * as vscode from "vscode";
import { debounce } from "./debounce";
import { isRustFile } from "./documents";
import { currentEnvironment } from "./environment";
import { currentEditor, cursorOf } from "./locations";
import type { Server } from "./server";

const CURSOR_PAUSE_MS = 100;

/** Keeps the server told of what the user sees, of trust, and of rust-analyzer's presence. */
export function reportWindow(server: Server): vscode.Disposable {
  const reportEnvironment = (): void => server.tell("errata/environment", currentEnvironment());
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
    vscode.window.onDidChangeVisibleTextEditors(reportViewSoon),
    vscode.window.onDidChangeActiveTextEditor(reportViewSoon),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (isRustFile(textEditor.document)) reportViewSoon();
    }),
  );
}
