// Loaded in every window, so it stays tiny: the rest is a second bundle, loaded when there is a reason.
import * as vscode from "vscode";
import { codeFromLink } from "./code-shapes";
import { COMMANDS, PANEL_TYPE } from "./contributions";
import { isReasonToStart } from "./documents";
import { LazySession } from "./lazy-session";
import { showWalkthroughOnce } from "./walkthrough";
import { registerMcpProvider } from "./mcp-provider";
import { registerWrittenCodes } from "./written-codes";

export function activate(context: vscode.ExtensionContext): void {
  const session = new LazySession(context);
  registerMcpProvider(context);
  const notice = (document: vscode.TextDocument): void => {
    if (!session.isLoaded && isReasonToStart(document)) void session.load();
  };
  context.subscriptions.push(
    ...COMMANDS.map((name) =>
      vscode.commands.registerCommand(name, async (argument?: unknown) => (await session.load()).run(name, argument)),
    ),
    ...registerWrittenCodes(session),
    vscode.workspace.onDidOpenTextDocument(notice),
    vscode.window.registerUriHandler({
      handleUri: async (uri) => (await session.load()).run("errata.lookup", codeFromLink(uri)),
    }),
    vscode.window.registerWebviewPanelSerializer(PANEL_TYPE, {
      deserializeWebviewPanel: async (view, saved) => (await session.load()).restorePanel(view, saved),
    }),
  );
  vscode.workspace.textDocuments.forEach(notice);
  void showWalkthroughOnce(context);
}
