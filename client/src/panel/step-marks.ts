import * as vscode from "vscode";
import type { Location } from "vscode-languageserver-protocol";
import type { Page, Step } from "../../../protocol/page";
import { editorRange } from "../locations";

/** Marks a story's steps in the editor, with the numbers that they have in the panel. */
export class StepMarks {
  private readonly plain = markType("errata.step", "solid");
  private readonly conflict = markType("errata.conflict", "dashed");
  private readonly listener = vscode.window.onDidChangeVisibleTextEditors(() => this.draw());
  private steps: Step<Location>[] = [];

  show(page: Page | undefined): void {
    const story = page?.problem?.story;
    this.steps = story?.kind === "ownership" ? story.steps : [];
    this.draw();
  }

  dispose(): void {
    vscode.Disposable.from(this.plain, this.conflict, this.listener).dispose();
  }

  private draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const marks = (conflict: boolean): vscode.DecorationOptions[] =>
        this.steps.flatMap((step, index) => {
          if (step.conflict !== conflict || step.place.uri !== document.uri.toString()) return [];
          const whole = document.validateRange(editorRange(step.place.range));
          // A closure or a block would otherwise be boxed from top to bottom.
          const range = whole.isSingleLine ? whole : whole.with({ end: document.lineAt(whole.start).range.end });
          const contentText = `\u00a0${index + 1}${conflict ? "\u00a0✕" : ""}\u00a0`;
          return [{ range, renderOptions: { after: { contentText } } }];
        });
      editor.setDecorations(this.plain, marks(false));
      editor.setDecorations(this.conflict, marks(true));
    }
  }
}

function markType(colourId: string, borderStyle: string): vscode.TextEditorDecorationType {
  const colour = new vscode.ThemeColor(colourId);
  return vscode.window.createTextEditorDecorationType({
    borderStyle,
    borderWidth: "1px",
    borderRadius: "3px",
    borderColor: colour,
    overviewRulerColor: colour,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    after: {
      backgroundColor: colour,
      color: new vscode.ThemeColor("editor.background"),
      fontWeight: "bold",
      margin: "0 2px",
    },
  });
}
