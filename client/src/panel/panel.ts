import { randomBytes, randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { ExampleBlock, Page, PageTarget } from "../../../protocol/page";
import { PANEL_TYPE } from "../contributions";
import { editorRange } from "../locations";
import { reportingFailure } from "../notifications";
import type { Server } from "../server";
import type { Typing } from "../typing";
import { reasonOf } from "../workbench-text";
import { CursorFollower } from "./cursor-follower";
import { focusSettled } from "./focus-settling";
import * as histories from "./history";
import type { FromWebview, SavedPanel, ToWebview } from "./messages";
import { renderShell } from "./shell";
import { StepMarks } from "./step-marks";

/** The one panel beside the editor. It fetches pages; the webview draws them. */
export class Panel {
  private readonly showing = new vscode.EventEmitter<Page | undefined>();
  /** With nothing, once the panel is out of sight. */
  readonly onDidShow = this.showing.event;
  private readonly marks = new StepMarks();
  private readonly follower: CursorFollower;
  private readonly listeners: vscode.Disposable[];
  private view: vscode.WebviewPanel | undefined;
  private history = histories.NO_HISTORY;
  private pinned = false;
  private visit: string = randomUUID();
  private loads = 0;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly server: Server,
    typing: Typing,
    private readonly preview: (id: string) => Promise<void>,
  ) {
    this.follower = new CursorFollower(server, typing, {
      isFollowing: () => !this.pinned && this.view?.visible === true,
      arriveAt: (target) => this.goTo(target),
    });
    const refresh = (): void => void this.load();
    this.listeners = [
      server.onPagesChanged(refresh),
      server.onDidStart(refresh),
      this.onDidShow((page) => this.marks.show(page)),
    ];
  }

  /** The focus stays where it is, so that the user can read and type on. */
  open(target: PageTarget): void {
    this.follower.holdStill();
    if (this.view) {
      this.view.reveal(undefined, true);
    } else {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      this.adopt(vscode.window.createWebviewPanel(PANEL_TYPE, "Errata", place, { enableFindWidget: true }));
    }
    this.goTo(target);
  }

  restore(view: vscode.WebviewPanel, saved: unknown): void {
    const { history, pinned, visit } = (saved ?? {}) as Partial<SavedPanel>;
    const restored = histories.restoredHistory(history);
    // A hidden tab is restored only when it is shown, and by then there may be a newer panel.
    if (this.view || restored.targets.length === 0) return void view.dispose();
    this.history = restored;
    this.pinned = pinned === true;
    this.visit = visit ?? this.visit;
    this.adopt(view);
  }

  travel(steps: number): void {
    this.follower.holdStill();
    this.moveTo(histories.travel(this.history, steps));
  }

  setPinned(pinned: boolean): void {
    this.pinned = pinned;
    this.postControls();
    if (!pinned) this.follower.look();
  }

  /** Await this before opening anything that closes when it loses the focus. */
  async settled(): Promise<void> {
    if (this.view?.active) await focusSettled(this.view.webview);
  }

  /** The view is left alone: disposing it would keep it from coming back after a reload. */
  dispose(): void {
    vscode.Disposable.from(this.showing, this.marks, this.follower, ...this.listeners).dispose();
  }

  private adopt(view: vscode.WebviewPanel): void {
    const { webview } = view;
    const assets = vscode.Uri.joinPath(this.extension, "dist", "webview");
    const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
    this.view = view;
    view.iconPath = vscode.Uri.joinPath(this.extension, "media", "icon.png");
    webview.options = {
      enableScripts: true,
      enableForms: false,
      enableCommandUris: false,
      localResourceRoots: [assets],
    };
    webview.onDidReceiveMessage((message: FromWebview) => reportingFailure(() => this.receive(message)));
    webview.html = renderShell({
      source: webview.cspSource,
      nonce: randomBytes(18).toString("base64"),
      script: asset("panel.js"),
      styles: asset("panel.css"),
    });
    view.onDidChangeViewState(() => (view.visible ? void this.load() : this.showing.fire(undefined)));
    view.onDidDispose(() => {
      this.view = undefined;
      this.history = histories.NO_HISTORY;
      this.showing.fire(undefined);
    });
  }

  private goTo(target: PageTarget): void {
    if (histories.isSameTarget(histories.currentTarget(this.history), target)) void this.load();
    else this.moveTo(histories.visit(this.history, target));
  }

  private moveTo(history: histories.History): void {
    if (history === this.history) return;
    this.history = history;
    this.visit = randomUUID();
    void this.load();
  }

  private async load(): Promise<void> {
    const turn = ++this.loads;
    const target = histories.currentTarget(this.history);
    if (!target || !this.view?.visible) return;
    const page = await this.server.request("errata/page", target).catch((error: unknown): Page => ({
      target,
      code: null,
      title: "This page cannot be shown",
      notice: reasonOf(error),
      links: [],
    }));
    if (turn !== this.loads || !this.view?.visible) return;
    // A problem that is gone may come back with an undo, so its target is kept.
    if (page.target.kind === target.kind) this.history = histories.replaceCurrent(this.history, page.target);
    this.view.title = page.code ? `Errata: ${page.code}` : "Errata";
    this.showing.fire(page);
    this.postControls();
    this.post({ type: "page", page, visit: this.visit });
  }

  private receive(message: FromWebview): unknown {
    switch (message.type) {
      case "ready":
        return this.load();
      case "pong":
        return undefined;
      case "lookUp":
        return vscode.commands.executeCommand("errata.lookup");
      case "checkNow":
        return vscode.commands.executeCommand("errata.check");
      case "travel":
        return this.travel(message.steps);
      case "pin":
        return this.setPinned(message.pinned);
      case "open":
        return this.followLink(message.target);
      case "reveal":
        return this.showDocument(message.location.uri, editorRange(message.location.range).start);
      case "apply":
        return this.apply(message.id);
      case "preview":
        return this.preview(message.id);
      case "test":
        return this.test(message.id);
      case "copy":
        return vscode.env.clipboard.writeText(message.text);
      case "check":
        return this.check(message.example);
      case "scratch":
        return this.server.request("errata/scratchFile", message.example).then(({ uri }) => this.showDocument(uri));
    }
  }

  /** A link to another of the user's errors brings its code into view too. */
  private async followLink(target: PageTarget): Promise<void> {
    this.open(target);
    if (target.kind !== "problem") return;
    await this.showDocument(target.uri, new vscode.Position(target.position.line, target.position.character));
  }

  /** The focus goes to the code first, so that undo works at once and other changed files open beside it. */
  private async apply(id: string): Promise<void> {
    const target = histories.currentTarget(this.history);
    if (target?.kind === "problem") await this.showDocument(target.uri);
    await this.server.applyFix(id);
  }

  /** The result comes with the page. */
  private async test(id: string): Promise<void> {
    await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: "Errata is running your tests", cancellable: true },
      (_progress, token) => this.server.request("errata/testFix", { id }, token),
    );
  }

  private async check(example: ExampleBlock): Promise<void> {
    const outcome = await this.server
      .request("errata/checkExample", example)
      .catch((error: unknown) => ({ output: "", summary: reasonOf(error), asExpected: false }));
    this.post({ type: "checked", source: example.source, outcome });
  }

  /** Opens a file where it already shows, or else in a group that does not cover the panel. */
  private async showDocument(uri: string, cursor?: vscode.Position): Promise<void> {
    const editors = vscode.window.visibleTextEditors.filter(({ viewColumn }) => viewColumn);
    const editor = editors.find(({ document }) => document.uri.toString() === uri) ?? editors[0];
    const otherColumn = this.view?.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
    this.follower.holdStill(cursor);
    await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
      viewColumn: editor?.viewColumn ?? otherColumn,
      selection: cursor && new vscode.Range(cursor, cursor),
      preview: cursor !== undefined,
    });
  }

  private postControls(): void {
    const { history, pinned, visit } = this;
    const controls = { canGoBack: history.index > 0, canGoForward: history.index < history.targets.length - 1, pinned };
    this.post({ type: "controls", controls, saved: { history: histories.storable(history), pinned, visit } });
  }

  private post(message: ToWebview): void {
    void this.view?.webview.postMessage(message);
  }
}
