import { setTimeout as pause } from "node:timers/promises";
import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { plainRange } from "../locations";

/** Past this the menu opens with all of Errata's fixes, since a repeated one is better than a late menu. */
const PATIENCE_MS = 1500;

/** The quick fixes that rust-analyzer puts in the same menu, with their edits. */
export async function quickFixesOf(
  client: lsp.LanguageClient,
  document: vscode.TextDocument,
  range: vscode.Range,
): Promise<lsp.CodeAction[]> {
  const cancellation = new vscode.CancellationTokenSource();
  const { token } = cancellation;
  const ask = async (): Promise<lsp.CodeAction[]> => {
    const params: lsp.CodeActionParams = {
      textDocument: { uri: document.uri.toString() },
      range: plainRange(range),
      context: { diagnostics: [], only: [lsp.CodeActionKind.QuickFix] },
    };
    // By name, since its copy of the protocol's library does not know this one's request types.
    const actions = await client.sendRequest<lsp.CodeAction[] | null>("textDocument/codeAction", params, token);
    const withEdit = async (action: lsp.CodeAction): Promise<lsp.CodeAction> =>
      action.edit
        ? action
        : client.sendRequest<lsp.CodeAction>("codeAction/resolve", action, token).catch(() => action);
    return Promise.all((actions ?? []).map(withEdit));
  };
  try {
    return await Promise.race([ask().catch(() => []), pause(PATIENCE_MS, [], { ref: false })]);
  } finally {
    cancellation.cancel();
  }
}
