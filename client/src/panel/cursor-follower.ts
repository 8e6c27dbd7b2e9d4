import * as vscode from "vscode";
import type { PageTarget } from "../../../protocol/page";
import { debounce } from "../debounce";
import { isRustFile } from "../documents";
import { cursorOf } from "../locations";
import type { Server } from "../server";
import type { Typing } from "../typing";

const CURSOR_PAUSE_MS = 150;

export interface Follower {
  isFollowing(): boolean;
  arriveAt(target: PageTarget): void;
}

/** Reports the problem under the cursor whenever the user brings it to rest on one, which typing does not. */
export class CursorFollower {
  readonly look = debounce(() => void this.lookNow(), CURSOR_PAUSE_MS);
  private readonly listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections, kind }) => {
    const wasPlaced = this.placed !== undefined && selections[0]?.active.isEqual(this.placed);
    const { version } = textEditor.document;
    const wasPushed = kind === undefined && version !== (this.versions.get(textEditor.document) ?? version);
    this.versions.set(textEditor.document, version);
    if (!wasPlaced && !wasPushed && isRustFile(textEditor.document) && this.follower.isFollowing()) this.look();
  });
  /** As of the cursor's last move in each, which tells when an edit has moved it. */
  private readonly versions = new WeakMap<vscode.TextDocument, number>();
  private placed: vscode.Position | undefined;
  private looks = 0;

  constructor(
    private readonly server: Server,
    private readonly typing: Typing,
    private readonly follower: Follower,
  ) {}

  /**
   * Drops a look that is under way, so that it cannot replace a page that the user asked for.
   * `placed` is where the panel itself puts the cursor: a step may lie on another error.
   */
  holdStill(placed?: vscode.Position): void {
    this.placed = placed;
    this.looks++;
    this.look.dispose();
  }

  dispose(): void {
    this.holdStill();
    this.listener.dispose();
  }

  private async lookNow(): Promise<void> {
    const turn = ++this.looks;
    const editor = vscode.window.activeTextEditor;
    this.placed = undefined;
    if (!editor || !isRustFile(editor.document)) return;
    if (this.typing.isAt(editor.document, editor.selection.active.line)) return;
    const target = await this.problemAt(cursorOf(editor)).catch(() => undefined);
    if (target && turn === this.looks && this.follower.isFollowing()) this.follower.arriveAt(target);
  }

  /** Being on its line is enough: the arrow keys seldom land inside a short span. */
  private async problemAt(cursor: ReturnType<typeof cursorOf>): Promise<PageTarget | undefined> {
    const here = await this.server.request("errata/targetAt", cursor);
    if (here?.kind === "problem") return here;
    const nearest = await this.server.request("errata/targetAt", { ...cursor, nearest: true });
    return nearest?.kind === "problem" && nearest.position.line === cursor.position.line ? nearest : undefined;
  }
}
