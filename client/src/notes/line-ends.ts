import * as vscode from "vscode";
import type { LineNote } from "../../../protocol/messages";
import { TRUSTED_COMMANDS } from "../contributions";
import { noteParts } from "./note-text";

/** There is no option for a decoration's font, but this one is passed on as CSS. The window's own font fits more words. */
const SMALLER_FONT = "none; font-family: system-ui, sans-serif; font-size: 90%";

/** Draws notes as quiet text after their lines, each with a hover of its own. */
export class LineEnds {
  private readonly type = vscode.window.createTextEditorDecorationType({
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedOpen,
    after: { color: new vscode.ThemeColor("errata.note"), textDecoration: SMALLER_FONT, margin: "0 0 0 2ch" },
  });

  draw(editor: vscode.TextEditor, notes: readonly LineNote[]): void {
    const marks = notes.map((note): vscode.DecorationOptions => {
      const { end } = editor.document.lineAt(note.target.position.line).range;
      const { sentence, fix } = noteParts(note, end.character);
      return {
        range: new vscode.Range(end, end),
        hoverMessage:
          note.hover && Object.assign(new vscode.MarkdownString(note.hover), { isTrusted: TRUSTED_COMMANDS }),
        renderOptions: { after: { contentText: `${sentence} ${fix}`.trim() } },
      };
    });
    editor.setDecorations(this.type, marks);
  }

  dispose(): void {
    this.type.dispose();
  }
}
