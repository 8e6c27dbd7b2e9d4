import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { debounce } from "../debounce";
import { isRustFile } from "../documents";

const EXTENSION = "rust-lang.rust-analyzer";
/** Longer than a restart of its server takes. */
const SETTLING_MS = 3000;

/** What its extension exports. Only `client` is promised, so nothing may depend on the rest being there. */
interface Exports {
  client?: LanguageClient;
  lastStatus?: { health?: string; quiescent?: boolean };
}

/** Whether rust-analyzer is showing errors. It announces neither a start nor a failure, so this looks after each sign of life. */
export class RustAnalyzer {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly lookSoon = debounce(() => this.look(), SETTLING_MS);
  private readonly listeners: vscode.Disposable[];
  private watched: { client: LanguageClient; listener: vscode.Disposable } | undefined;
  private activation: "not asked" | "under way" | "over" = "not asked";
  private running = this.isInstalled;

  constructor() {
    const notice = (): void => (this.running ? this.lookSoon() : this.look());
    this.listeners = [
      vscode.extensions.onDidChange(() => this.look()),
      vscode.languages.onDidChangeDiagnostics(notice),
      vscode.workspace.onDidSaveTextDocument(notice),
      vscode.window.onDidChangeActiveTextEditor(notice),
    ];
    this.look();
  }

  /** False also when the extension is disabled, as it is in an untrusted workspace. */
  get isInstalled(): boolean {
    return vscode.extensions.getExtension(EXTENSION) !== undefined;
  }

  /** One that is still starting counts. */
  get isRunning(): boolean {
    return this.running;
  }

  get client(): LanguageClient | undefined {
    const client = exported()?.client;
    return client?.isRunning() ? client : undefined;
  }

  look(): void {
    this.awaitActivation();
    this.watchClient();
    const status = exported()?.lastStatus;
    const isLoading = this.client !== undefined && status?.quiescent !== true && status !== undefined;
    if (isLoading) this.lookSoon();
    const isUp = this.client !== undefined && status?.health !== "error";
    const running = this.isInstalled && (this.activation !== "over" || isUp);
    if (running === this.running) return;
    this.running = running;
    this.changed.fire();
  }

  dispose(): void {
    this.watched?.listener.dispose();
    vscode.Disposable.from(this.changed, this.lookSoon, ...this.listeners).dispose();
  }

  /** An open Rust file activates it anyway. */
  private awaitActivation(): void {
    const extension = vscode.extensions.getExtension(EXTENSION);
    if (!extension || this.activation !== "not asked" || !vscode.workspace.textDocuments.some(isRustFile)) return;
    this.activation = "under way";
    const end = (): void => {
      this.activation = "over";
      this.look();
    };
    extension.activate().then(end, end);
  }

  private watchClient(): void {
    const client = exported()?.client;
    if (!client || client === this.watched?.client) return;
    this.watched?.listener.dispose();
    this.watched = { client, listener: client.onDidChangeState(this.lookSoon) };
  }
}

function exported(): Exports | undefined {
  const extension = vscode.extensions.getExtension<Exports | undefined>(EXTENSION);
  return extension?.isActive ? extension.exports : undefined;
}
