import * as vscode from "vscode";
import { hasServerHover } from "../documents";
import { currentEditor, cursorOf } from "../locations";
import { notify } from "../notifications";
import type { PageTarget } from "../../../protocol/page";
import type { Panel } from "../panel/panel";
import type { Server } from "../server";
import { lookUp } from "./lookup";

/** With nothing to explain in the file, it offers the lookup. */
export async function explainAtCursor(server: Server, panel: Panel): Promise<void> {
  const editor = currentEditor();
  const target = editor && (await targetAtCursor(server, editor));
  return target ? panel.open(target) : lookUp(server, panel);
}

async function targetAtCursor(server: Server, editor: vscode.TextEditor): Promise<PageTarget | null> {
  if (hasServerHover(editor.document)) return server.request("errata/targetAt", { ...cursorOf(editor), nearest: true });
  const cursor = editor.selection.active;
  const codes = await server.request("errata/codesInLine", { line: editor.document.lineAt(cursor).text });
  const nearest = codes.find(({ end }) => cursor.character <= end) ?? codes.at(-1);
  return nearest ? { kind: "entry", code: nearest.code } : null;
}

export async function explainOutput(panel: Panel): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const text = editor?.document.getText(editor.selection).trim() || (await vscode.env.clipboard.readText()).trim();
  if (text) panel.open({ kind: "output", text });
  else void notify("information", "Select or copy the compiler's output, then run this command again.");
}
