import * as vscode from "vscode";
import type { Position, Range } from "vscode-languageserver-protocol";

/** The editor's own objects do not survive JSON in the protocol's shape. */
export function plainPosition({ line, character }: vscode.Position): Position {
  return { line, character };
}

export function plainRange({ start, end }: vscode.Range): Range {
  return { start: plainPosition(start), end: plainPosition(end) };
}

export function editorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function cursorOf(editor: vscode.TextEditor): { uri: string; position: Position } {
  return { uri: editor.document.uri.toString(), position: plainPosition(editor.selection.active) };
}

/** The editor that a command means: there is no active one while the panel has the focus. */
export function currentEditor(): vscode.TextEditor | undefined {
  return vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors.find(({ viewColumn }) => viewColumn);
}
