import * as vscode from "vscode";
import { debounce } from "./debounce";
import { isRustFile } from "./documents";

const REST_MS = 2000;
/** A longer change is a paste or a reload, and leaves nothing half written. */
const MOST_LINES = 3;

/** Where the user is in the middle of writing. An error there is most likely just unfinished code. */
export class Typing {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private place: { document: vscode.TextDocument; first: number; last: number } | undefined;
  private busy = false;
  private readonly rest = debounce(() => this.set(this.place, false), REST_MS);
  private readonly listeners = [
    vscode.workspace.onDidChangeTextDocument((event) => this.edited(event)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor: { document, selection } }) => {
      if (this.place && isRustFile(document) && !this.isAt(document, selection.active.line)) this.set(undefined, false);
    }),
    // An automatic save says nothing about being done.
    vscode.workspace.onWillSaveTextDocument(({ reason }) => {
      if (reason === vscode.TextDocumentSaveReason.Manual) this.set(undefined, false);
    }),
  ];

  /** Whether keys are being pressed. */
  get isBusy(): boolean {
    return this.busy;
  }

  /** From the first key on a line, until the cursor leaves it or the user saves. */
  isAt(document: vscode.TextDocument, line: number): boolean {
    return this.place?.document === document && this.place.first <= line && line <= this.place.last;
  }

  dispose(): void {
    vscode.Disposable.from(this.changed, this.rest, ...this.listeners).dispose();
  }

  private edited({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const editor = vscode.window.activeTextEditor;
    const [change, ...others] = contentChanges;
    if (editor?.document !== document || !isRustFile(document) || !change) return;
    if (reason !== undefined) return this.set(undefined, false);
    const { line } = editor.selection.active;
    const own = [change, ...others].find(({ range }) => range.start.line <= line && line <= range.end.line);
    const lines = own?.text.split("\n").length ?? Infinity;
    if (!own || lines > MOST_LINES) return;
    this.set({ document, first: own.range.start.line, last: own.range.start.line + lines - 1 }, true);
    this.rest();
  }

  private set(place: Typing["place"], busy: boolean): void {
    [this.place, this.busy] = [place, busy];
    this.changed.fire();
  }
}
