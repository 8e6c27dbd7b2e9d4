import * as vscode from "vscode";
import { APPLY_FIX_COMMAND, OPEN_PAGE_COMMAND, type LineNote } from "../../../protocol/messages";
import { withoutIcons } from "../workbench-text";
import { noteParts } from "./note-text";

/** A note as links above its line: the sentence, which opens the panel, and the fix, which it applies. */
export function lensesOf(note: LineNote, document: vscode.TextDocument): vscode.CodeLens[] {
  const { target, sentence, fix } = note;
  const { range, firstNonWhitespaceCharacterIndex: indent } = document.lineAt(target.position.line);
  const lens = (title: string, tooltip: string, command: string, argument: unknown): vscode.CodeLens =>
    new vscode.CodeLens(range, { title: withoutIcons(title), tooltip, command, arguments: [argument] });
  const parts = noteParts(note, indent);
  const explain = lens(parts.sentence, `Errata: ${sentence}\nClick to explain.`, OPEN_PAGE_COMMAND, target);
  if (!fix) return [explain];
  return [explain, lens(parts.fix, `${fix.heading}: ${fix.title}\nClick to apply.`, APPLY_FIX_COMMAND, fix.id)];
}
