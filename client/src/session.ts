import * as vscode from "vscode";
import type { CodeInLine } from "../../protocol/messages";
import { checkNow, clearCaches } from "./commands/checks";
import { explainAtCursor, explainOutput } from "./commands/explain";
import { FileRepair } from "./commands/file-repair";
import { lookUp } from "./commands/lookup";
import type { CommandName } from "./contributions";
import { reportingFailure } from "./notifications";
import { isPageTarget } from "./panel/history";
import { Panel } from "./panel/panel";
import { bridgeRustAnalyzer } from "./rust-analyzer-bridge";
import { Server } from "./server";
import { showStatus } from "./status-bar";
import { reportWindow } from "./window-reports";

/** All that runs once a window has a use for Errata. */
export class Session {
  private readonly server: Server;
  private readonly panel: Panel;
  private readonly commands: Record<CommandName, (argument: unknown) => unknown>;

  constructor(context: vscode.ExtensionContext) {
    const log = vscode.window.createOutputChannel("Errata", { log: true });
    const server = (this.server = new Server(context, log));
    const repair = new FileRepair(server);
    const panel = (this.panel = new Panel(context.extensionUri, server, (id) => repair.previewFix(id)));
    this.commands = {
      "errata.lookup": (code) =>
        typeof code === "string" || typeof code === "number"
          ? panel.open({ kind: "entry", code: String(code) })
          : lookUp(server, panel),
      "errata.openPage": (target) => isPageTarget(target) && panel.open(target),
      "errata.explainAtCursor": () => explainAtCursor(server, panel),
      "errata.explainOutput": () => explainOutput(panel),
      "errata.fixFile": () => repair.preview(),
      "errata.applyRepair": () => repair.apply(),
      "errata.check": () => checkNow(server),
      "errata.cancel": () => server.tell("errata/cancelWork", {}),
      "errata.clearCaches": () => clearCaches(server),
      "errata.restart": () => server.restart(),
      "errata.showLog": () => log.show(true),
      "errata.followCursor": () => panel.setPinned(false),
      "errata.pinPanel": () => panel.setPinned(true),
      "errata.back": () => panel.travel(-1),
      "errata.forward": () => panel.travel(1),
    };
    context.subscriptions.push(
      panel,
      repair,
      showStatus(server),
      reportWindow(server),
      bridgeRustAnalyzer(server),
      server,
      log,
    );
    server.start();
  }

  run(name: CommandName, argument?: unknown): Promise<void> {
    return reportingFailure(() => this.commands[name](argument));
  }

  restorePanel(view: vscode.WebviewPanel, saved: unknown): void {
    this.panel.restore(view, saved);
  }

  /** Nobody asked for a hover or a link, so a failure is not worth a message. */
  codesInLine(line: string): Promise<CodeInLine[]> {
    return this.server.request("errata/codesInLine", { line }).catch(() => []);
  }
}
