import * as vscode from "vscode";
import * as lsp from "vscode-languageclient/node";
import { type ClientNotifications, type ClientOptions, type Requests, type Status } from "../../protocol/messages";
import { TRUSTED_COMMANDS } from "./contributions";
import { SYNCED_DOCUMENTS, WATCHED_FILES, mayBeSourceFolder } from "./documents";
import { asEditorEdit, filesOf, takesSnippets } from "./fix-edits";
import { notify } from "./notifications";
import type { RustAnalyzer } from "./rust-analyzer/presence";
import { settingsForServer } from "./settings";
import { reasonOf } from "./workbench-text";

const NOT_RUNNING = 'The Errata server is not running. See "Errata: Show Log", then run "Errata: Restart Server".';

/** The language server, with Errata's own messages typed. The language client restarts it if it dies. */
export class Server {
  private readonly started = new vscode.EventEmitter<void>();
  private readonly status = new vscode.EventEmitter<Status>();
  private readonly pagesChanged = new vscode.EventEmitter<void>();
  /** Also after a restart, when the server has forgotten all that it was told. */
  readonly onDidStart = this.started.event;
  readonly onStatus = this.status.event;
  readonly onPagesChanged = this.pagesChanged.event;
  private readonly watchers = WATCHED_FILES.map((glob) => vscode.workspace.createFileSystemWatcher(glob));
  private readonly folders = vscode.workspace.createFileSystemWatcher("**", false, true);
  private readonly client: lsp.LanguageClient;

  constructor(
    context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly rustAnalyzer: RustAnalyzer,
    private readonly middleware: lsp.Middleware,
  ) {
    // The working directory is never the workspace, which may be untrusted.
    const options = { cwd: context.extensionPath };
    const run = { module: context.asAbsolutePath("dist/server.js"), transport: lsp.TransportKind.ipc, options };
    const debug = { ...run, options: { ...options, execArgv: ["--inspect=127.0.0.1:6019"] } };
    const isDeveloping = context.extensionMode === vscode.ExtensionMode.Development;
    this.client = new lsp.LanguageClient("errata", "Errata", isDeveloping ? { run, debug } : run, this.options());
    this.client.onDidChangeState(({ newState }) => this.stateChanged(newState));
    this.folders.onDidDelete((uri) => this.reportFolder(uri, lsp.FileChangeType.Deleted));
    this.folders.onDidCreate((uri) => this.reportFolder(uri, lsp.FileChangeType.Created));
    this.client.onNotification("errata/status", (status: Status) => this.status.fire(status));
    this.client.onNotification("errata/pagesChanged", () => this.pagesChanged.fire());
    this.client.onNotification(lsp.ShowMessageNotification.type, (message) => void this.showMessage(message));
    this.client.onRequest(lsp.ShowMessageRequest.type, (message) => this.showMessage(message));
  }

  start(): void {
    this.client.start().catch((error: unknown) => this.log.error(reasonOf(error)));
  }

  async restart(): Promise<void> {
    await (this.client.isRunning() ? this.client.restart() : this.client.start());
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method]["result"]> {
    try {
      // An undefined token would be sent as a second parameter.
      return await this.client.sendRequest(method, params, token ?? lsp.CancellationToken.None);
    } catch (error) {
      const code = error instanceof lsp.ResponseError ? error.code : undefined;
      if (token?.isCancellationRequested || code === lsp.LSPErrorCodes.RequestCancelled) {
        throw new vscode.CancellationError();
      }
      throw code === lsp.ErrorCodes.ConnectionInactive ? new Error(NOT_RUNNING) : error;
    }
  }

  /** Dropped while the server is down: say it again in `onDidStart`. */
  tell<Method extends keyof ClientNotifications>(method: Method, params: ClientNotifications[Method]): void {
    if (!this.client.isRunning()) return;
    this.client.sendNotification(method, params).catch((error: unknown) => this.log.debug(reasonOf(error)));
  }

  /** The settings go first, so that a workspace that has just been trusted is not checked with the old ones. */
  configure(): void {
    if (!this.client.isRunning()) return;
    const settings = settingsForServer(this.rustAnalyzer);
    this.client.sendNotification(lsp.DidChangeConfigurationNotification.type, { settings }).catch(() => undefined);
    this.tell("errata/environment", this.environment());
  }

  ownDiagnostics(file: vscode.Uri): readonly vscode.Diagnostic[] {
    return this.client.diagnostics?.get(file) ?? [];
  }

  /** Applies a fix as one edit, so that one undo takes it back in every file. */
  async applyFix(id: string): Promise<void> {
    const versions = new Map(vscode.workspace.textDocuments.map((document) => [document, document.version]));
    const edit = await this.request("errata/fixEdit", { id });
    const wasTypedIn = [...versions].some(
      ([document, version]) => filesOf(edit).includes(document.uri.toString()) && document.version !== version,
    );
    if (wasTypedIn || !(await vscode.workspace.applyEdit(asEditorEdit(edit)))) {
      throw new Error("The fix was not applied: a file changed meanwhile, or cannot be edited. Try it again.");
    }
  }

  dispose(): void {
    this.client.dispose().catch(() => undefined);
    vscode.Disposable.from(...this.watchers, this.folders, this.started, this.status, this.pagesChanged).dispose();
  }

  private options(): lsp.LanguageClientOptions {
    return {
      documentSelector: SYNCED_DOCUMENTS,
      outputChannel: this.log,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      markdown: { isTrusted: TRUSTED_COMMANDS },
      synchronize: { fileEvents: this.watchers },
      initializationOptions: (): ClientOptions => ({
        client: "vscode",
        takesSnippets: takesSnippets(),
        ...this.environment(),
        settings: settingsForServer(this.rustAnalyzer),
      }),
      middleware: this.middleware,
    };
  }

  private environment(): ClientNotifications["errata/environment"] {
    return { trusted: vscode.workspace.isTrusted, rustAnalyzer: this.rustAnalyzer.isRunning };
  }

  /** The editor reports a folder that is deleted or moved alone, not the watched files in it. */
  private reportFolder(uri: vscode.Uri, type: lsp.FileChangeType): void {
    if (!this.client.isRunning() || !mayBeSourceFolder(vscode.workspace.asRelativePath(uri, false))) return;
    const changes: lsp.FileEvent[] = [{ uri: uri.toString(), type }];
    this.client.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes }).catch(() => undefined);
  }

  private stateChanged(state: lsp.State): void {
    if (state === lsp.State.Starting) {
      this.status.fire({ state: "idle", message: "" });
    } else if (state === lsp.State.Running) {
      // The client reports this state before it has sent `initialized` and the open documents.
      this.client.start().then(
        () => this.started.fire(),
        () => undefined,
      );
    } else {
      this.status.fire({ state: "failed", message: NOT_RUNNING });
    }
  }

  private async showMessage(params: lsp.ShowMessageRequestParams): Promise<lsp.MessageActionItem | null> {
    const { type, message, actions = [] } = params;
    const milder = type === lsp.MessageType.Warning ? "warning" : "information";
    const level = type === lsp.MessageType.Error ? "error" : milder;
    const chosen = await notify(level, message, ...actions.map(({ title }) => title));
    return actions.find(({ title }) => title === chosen) ?? null;
  }
}
