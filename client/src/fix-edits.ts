import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { editorRange } from "./locations";

/** Before 1.98, the editor indents each line of a snippet once more. */
export function takesSnippets(): boolean {
  const [major = 0, minor = 0] = vscode.version.split(".").map(Number);
  return major > 1 || minor >= 98;
}

/** The server has indented a fix already, which the protocol's snippets have no way to say. */
export function asEditorEdit({ documentChanges = [] }: lsp.WorkspaceEdit): vscode.WorkspaceEdit {
  const result = new vscode.WorkspaceEdit();
  for (const { textDocument, edits } of documentChanges.filter(lsp.TextDocumentEdit.is)) {
    const converted = edits.map((edit) => {
      const range = editorRange(edit.range);
      if (!("snippet" in edit)) return new vscode.TextEdit(range, edit.newText);
      const snippet = new vscode.SnippetTextEdit(range, new vscode.SnippetString(edit.snippet.value));
      return Object.assign(snippet, { keepWhitespace: true });
    });
    result.set(vscode.Uri.parse(textDocument.uri), converted);
  }
  return result;
}

export function filesOf({ documentChanges = [] }: lsp.WorkspaceEdit): string[] {
  return documentChanges
    .filter(lsp.TextDocumentEdit.is)
    .map(({ textDocument }) => vscode.Uri.parse(textDocument.uri).toString());
}
