import * as vscode from "vscode";
import type { Location } from "vscode-languageserver-protocol";
import type { OwnershipStory, Page } from "../../../protocol/page";
import { editorRange } from "../locations";

/** The panel takes its lanes' colours from the same ids. */
const COLOURS = {
  value: "errata.step",
  shared: "errata.sharedBorrow",
  mutable: "errata.mutableBorrow",
  conflict: "errata.conflict",
};
const MOST_ON_A_LINE = 4;

type Look = keyof typeof COLOURS;

interface Mark {
  number: number;
  look: Look;
  range: vscode.Range;
}

/** Marks a story's steps in the editor: a box around the code, and after the line the number that it has in the panel. */
export class StepMarks {
  private readonly boxes = new Map(Object.keys(COLOURS).map((look) => [look, boxType(look as Look)]));
  /** One for each place in a line's row of badges, since the editor orders them by their types. */
  private readonly badges = Array.from({ length: MOST_ON_A_LINE }, (_, place) => badgeType(place));
  private readonly listener = vscode.window.onDidChangeVisibleTextEditors(() => this.draw());
  private story: OwnershipStory<Location> | undefined;

  show(page: Page | undefined): void {
    const story = page?.problem?.story;
    this.story = story?.kind === "ownership" ? story : undefined;
    this.draw();
  }

  dispose(): void {
    vscode.Disposable.from(...this.boxes.values(), ...this.badges, this.listener).dispose();
  }

  private draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const marks = this.marksIn(document);
      const placeOf = (mark: Mark): number =>
        marks.filter(({ range }) => range.start.line === mark.range.start.line).indexOf(mark);
      for (const [look, type] of this.boxes)
        editor.setDecorations(
          type,
          marks.filter((mark) => mark.look === look).map(({ range }) => range),
        );
      for (const [place, type] of this.badges.entries())
        editor.setDecorations(
          type,
          marks.filter((mark) => placeOf(mark) === place).map((mark) => badge(document, mark)),
        );
    }
  }

  private marksIn(document: vscode.TextDocument): Mark[] {
    const { steps = [], lanes = [] } = this.story ?? {};
    return steps.flatMap((step, index) => {
      if (step.place.uri !== document.uri.toString()) return [];
      const whole = document.validateRange(editorRange(step.place.range));
      // A closure or a block would otherwise be boxed from top to bottom.
      const range = whole.isSingleLine ? whole : whole.with({ end: document.lineAt(whole.start).range.end });
      return [{ number: index + 1, range, look: step.conflict ? "conflict" : (lanes[step.lane]?.kind ?? "value") }];
    });
  }
}

function badge(document: vscode.TextDocument, { number, look, range }: Mark): vscode.DecorationOptions {
  const { end } = document.lineAt(range.start).range;
  const contentText = `\u00a0${number}${look === "conflict" ? "\u00a0✕" : ""}\u00a0`;
  const backgroundColor = new vscode.ThemeColor(COLOURS[look]);
  return { range: new vscode.Range(end, end), renderOptions: { after: { contentText, backgroundColor } } };
}

function badgeType(place: number): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedOpen,
    after: {
      color: new vscode.ThemeColor("editor.background"),
      fontWeight: "bold",
      margin: `0 0 0 ${place === 0 ? "2ch" : "3px"}`,
    },
  });
}

function boxType(look: Look): vscode.TextEditorDecorationType {
  const colour = new vscode.ThemeColor(COLOURS[look]);
  return vscode.window.createTextEditorDecorationType({
    borderStyle: look === "conflict" ? "dashed" : "solid",
    borderWidth: "1px",
    borderRadius: "3px",
    borderColor: colour,
    overviewRulerColor: colour,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
}
