import * as vscode from "vscode";
import type { LineNote } from "../../../protocol/messages";
import type { PageTarget } from "../../../protocol/page";
import { debounce } from "../debounce";
import { isRustFile } from "../documents";
import { isSameTarget } from "../panel/history";
import type { Server } from "../server";
import type { Typing } from "../typing";
import { lensesOf } from "./lenses";
import { LineEnds } from "./line-ends";
import { LONGEST_LINE } from "./note-text";

/** Verdicts come in bursts. */
const PAUSE_MS = 80;

type Place = "endOfLine" | "codeLens";

/** Keeps a note in view for each cause of errors. The editor puts every hover below the compiler's labels, often out of sight. */
export class Notes {
  private readonly lineEnds = new LineEnds();
  private readonly lensesChanged = new vscode.EventEmitter<void>();
  private readonly refresh = debounce(() => void this.load(), PAUSE_MS);
  private readonly listeners: vscode.Disposable[];
  private shown = new Map<vscode.TextDocument, LineNote[]>();
  private inPanel: PageTarget | undefined;
  private loads = 0;

  constructor(
    private readonly server: Server,
    private readonly typing: Typing,
  ) {
    this.listeners = [
      server.onPagesChanged(this.refresh),
      server.onStatus(this.refresh),
      typing.onDidChange(this.refresh),
      vscode.window.onDidChangeVisibleTextEditors(this.refresh),
      vscode.workspace.onDidChangeConfiguration(this.refresh),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.shown.has(document) && this.refresh()),
      vscode.extensions.onDidChange(this.refresh),
      vscode.languages.registerCodeLensProvider("rust", {
        onDidChangeCodeLenses: this.lensesChanged.event,
        provideCodeLenses: (document) => this.shownAt("codeLens", document).flatMap((note) => lensesOf(note, document)),
      }),
    ];
  }

  /** The panel tells this problem in full, and marks its steps where the note would be. */
  giveWayTo(target: PageTarget | undefined): void {
    this.inPanel = target;
    this.refresh();
  }

  /** Whether a note's own hover is there, which the server's would repeat. */
  hasHoverAt(document: vscode.TextDocument, position: vscode.Position): boolean {
    const isAtEnd = document.lineAt(position).range.end.isEqual(position);
    return isAtEnd && this.shownAt("endOfLine", document).some(({ target }) => target.position.line === position.line);
  }

  dispose(): void {
    vscode.Disposable.from(this.lineEnds, this.lensesChanged, this.refresh, ...this.listeners).dispose();
  }

  private async load(): Promise<void> {
    const turn = ++this.loads;
    const editors = vscode.window.visibleTextEditors.filter(({ document }) => isRustFile(document));
    const documents = chosenPlace() === "off" ? [] : [...new Set(editors.map(({ document }) => document))];
    const versions = documents.map(({ version }) => version);
    const notes = await Promise.all(
      documents.map(({ uri }) => this.server.request("errata/lineNotes", { uri: uri.toString() }).catch(() => [])),
    );
    if (turn !== this.loads) return;
    if (documents.some(({ version }, index) => version !== versions[index])) return this.refresh();
    this.shown = new Map(documents.map((document, index) => [document, this.calm(document, notes[index] ?? [])]));
    for (const editor of editors) this.lineEnds.draw(editor, this.shownAt("endOfLine", editor.document));
    this.lensesChanged.fire();
  }

  private shownAt(place: Place, document: vscode.TextDocument): LineNote[] {
    return (this.shown.get(document) ?? []).filter(
      ({ target: { position } }) => position.line < document.lineCount && placeOf(document, position.line) === place,
    );
  }

  /** While keys are pressed a note may go, but none comes. */
  private calm(document: vscode.TextDocument, notes: readonly LineNote[]): LineNote[] {
    const before = this.shown.get(document) ?? [];
    return notes.filter(({ target }) => {
      const { line } = target.position;
      if (line >= document.lineCount || this.typing.isAt(document, line)) return false;
      if (placeOf(document, line) === "endOfLine" && isSameTarget(this.inPanel, target)) return false;
      return !this.typing.isBusy || before.some((old) => isSameTarget(old.target, target));
    });
  }
}

function chosenPlace(): Place | "auto" | "off" {
  return vscode.workspace.getConfiguration("errata").get("notes", "auto");
}

/** It depends on the line alone, so that a note does not move when its fix comes. */
function placeOf(document: vscode.TextDocument, line: number): Place | "off" {
  const chosen = chosenPlace();
  if (chosen !== "auto") return chosen;
  return document.lineAt(line).text.length > LONGEST_LINE || errorLensWritesAtLineEnds() ? "codeLens" : "endOfLine";
}

function errorLensWritesAtLineEnds(): boolean {
  const settings = vscode.workspace.getConfiguration("errorLens");
  const isOn = (name: string): boolean => settings.get(name) !== false;
  return (
    vscode.extensions.getExtension("usernamehw.errorlens") !== undefined && isOn("enabled") && isOn("messageEnabled")
  );
}
