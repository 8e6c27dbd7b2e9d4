import * as vscode from "vscode";
import type { Status } from "../../protocol/messages";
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

/** Shown beside Rust files, and anywhere while there is work to cancel. */
export function showStatus(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("errata.status", vscode.StatusBarAlignment.Left);
  item.name = "Errata";
  let status: Status = { state: "idle", message: "" };

  function update(): void {
    const { text, command, hint } = LOOKS[status.state];
    item.text = text;
    item.command = command;
    item.tooltip = `${status.message}\n${hint}`.trim();
    item.backgroundColor =
      status.state === "failed" ? new vscode.ThemeColor("statusBarItem.warningBackground") : undefined;
    const showsRust = vscode.window.visibleTextEditors.some(({ document }) => hasServerHover(document));
    if (showsRust || command === "errata.cancel") item.show();
    else item.hide();
  }

  update();
  return vscode.Disposable.from(
    item,
    vscode.window.onDidChangeVisibleTextEditors(update),
    server.onStatus((next) => {
      status = next;
      update();
    }),
  );
}
