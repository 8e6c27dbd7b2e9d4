import * as vscode from "vscode";
import type { Status } from "../../protocol/messages";
import { debounce } from "./debounce";
import { hasServerHover } from "./documents";
import type { Server } from "./server";

const LOOKS: Record<Status["state"], { text: string; command: string; hint: string }> = {
  idle: { text: "$(book) Errata", command: "errata.lookup", hint: "Click to look up an error." },
  checking: { text: "$(sync~spin) Errata: checking", command: "errata.cancel", hint: "Click to stop." },
  trying: { text: "$(sync~spin) Errata: trying fixes", command: "errata.cancel", hint: "Click to stop." },
  failed: { text: "$(warning) Errata: cannot check", command: "errata.showLog", hint: "Click to see the log." },
  untrusted: {
    text: "$(shield) Errata: restricted",
    command: "workbench.trust.manage",
    hint: "Click to manage trust.",
  },
};
const MENTION_MS = 10_000;

/** Errata's one item. It is shown beside Rust files, and anywhere while there is work to cancel. */
export class StatusBar {
  private readonly item = vscode.window.createStatusBarItem("errata.status", vscode.StatusBarAlignment.Left);
  private readonly endMention = debounce(() => this.show(this.status, undefined), MENTION_MS);
  private readonly listeners: vscode.Disposable[];
  private status: Status = { state: "idle", message: "" };
  private mentioned: string | undefined;

  constructor(server: Server) {
    this.item.name = "Errata";
    this.listeners = [
      vscode.window.onDidChangeVisibleTextEditors(() => this.show(this.status, this.mentioned)),
      server.onStatus((status) => this.show(status, status.state === "checking" ? undefined : this.mentioned)),
    ];
    this.show(this.status, undefined);
  }

  /** For a result that needs no answer and should not interrupt. */
  mention(result: string): void {
    this.show(this.status, result);
    this.endMention();
  }

  dispose(): void {
    vscode.Disposable.from(this.item, this.endMention, ...this.listeners).dispose();
  }

  private show(status: Status, mentioned: string | undefined): void {
    [this.status, this.mentioned] = [status, mentioned];
    const { item } = this;
    const { text, command, hint } = LOOKS[status.state];
    item.text = mentioned ? text.replace(/Errata.*/, `Errata: ${mentioned}`) : text;
    item.command = command;
    item.tooltip = `${status.message}\n${hint}`.trim();
    item.backgroundColor =
      status.state === "failed" ? new vscode.ThemeColor("statusBarItem.warningBackground") : undefined;
    const showsRust = vscode.window.visibleTextEditors.some(({ document }) => hasServerHover(document));
    if (showsRust || mentioned || command === "errata.cancel") item.show();
    else item.hide();
  }
}
