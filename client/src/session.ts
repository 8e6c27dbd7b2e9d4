import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import type { CodeInLine } from "../../protocol/messages";
import { checkNow, clearCaches } from "./commands/checks";
import { explainAtCursor, explainOutput } from "./commands/explain";
import { FileRepair } from "./commands/file-repair";
import { lookUp } from "./commands/lookup";
import type { CommandName } from "./contributions";
import { hasServerHover } from "./documents";
import { asEditorEdit } from "./fix-edits";
import { fixOf, withoutRepeats } from "./light-bulb";
import { Notes } from "./notes/notes";
import { reportingFailure } from "./notifications";
import { isPageTarget } from "./panel/history";
import { Panel } from "./panel/panel";
import { bridgeRustAnalyzer } from "./rust-analyzer/diagnostics";
import { RustAnalyzer } from "./rust-analyzer/presence";
import { Server } from "./server";
import { StatusBar } from "./status-bar";
import { Typing } from "./typing";
import { reportWindow } from "./window-reports";

/** All that runs once a window has a use for Errata. */
export class Session {
  private readonly rustAnalyzer = new RustAnalyzer();
  private readonly server: Server;
  private readonly notes: Notes;
  private readonly panel: Panel;
  private readonly commands: Record<CommandName, (argument: unknown) => unknown>;

  constructor(context: vscode.ExtensionContext) {
    const log = vscode.window.createOutputChannel("Errata", { log: true });
    const server = (this.server = new Server(context, log, this.rustAnalyzer, this.middleware()));
    const status = new StatusBar(server);
    const typing = new Typing();
    const notes = (this.notes = new Notes(server, typing));
    const repair = new FileRepair(server, status);
    const panel = (this.panel = new Panel(context.extensionUri, server, typing, (id) => repair.previewFix(id)));
    this.commands = {
      "errata.lookup": (code) =>
        typeof code === "string" || typeof code === "number"
          ? panel.open({ kind: "entry", code: String(code) })
          : lookUp(server, panel),
      "errata.openPage": (target) => isPageTarget(target) && panel.open(target),
      "errata.applyFix": (id) => typeof id === "string" && server.applyFix(id),
      "errata.explainAtCursor": () => explainAtCursor(server, panel),
      "errata.explainOutput": () => explainOutput(panel),
      "errata.fixFile": () => repair.preview(),
      "errata.applyRepair": () => repair.apply(),
      "errata.check": () => {
        this.rustAnalyzer.look();
        return checkNow(server, status);
      },
      "errata.cancel": () => server.tell("errata/cancelWork", {}),
      "errata.clearCaches": () => clearCaches(server, status),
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
      status,
      typing,
      notes,
      panel.onDidShow((page) => notes.giveWayTo(page?.target)),
      this.rustAnalyzer,
      reportWindow(server, this.rustAnalyzer),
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

  private middleware(): Middleware {
    return {
      provideHover: (document, at, token, next) =>
        hasServerHover(document) && !this.notes.hasHoverAt(document, at) ? next(document, at, token) : null,
      provideCodeActions: async (document, range, context, token, next) => {
        const actions = await next(document, range, context, token);
        return actions && withoutRepeats(actions, { document, range }, this.rustAnalyzer, this.server);
      },
      resolveCodeAction: async (action, token, next) => {
        const id = fixOf(action)?.offer;
        if (id === undefined) return next(action, token);
        return Object.assign(action, {
          edit: asEditorEdit(await this.server.request("errata/fixEdit", { id }, token)),
        });
      },
    };
  }
}
