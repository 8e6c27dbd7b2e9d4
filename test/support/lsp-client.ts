import { spawn, type ChildProcess } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  StreamMessageReader,
  StreamMessageWriter,
  createMessageConnection,
  type CodeAction,
  type Diagnostic,
  type Hover,
  type MarkupContent,
  type MessageConnection,
  type Position,
  type TextDocumentEdit,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ERRATA, WITHOUT_CERTIFICATES } from "./built";

export interface ServerOptions {
  /** Files are named relative to the first. */
  folders: string[];
  options?: Record<string, unknown>;
  env?: Record<string, string | undefined>;
  capabilities?: object;
  /** Another server than Errata. */
  command?: string[];
}

const PATIENCE_MS = 120_000;
const CAPABILITIES = { window: { workDoneProgress: true }, workspace: { workspaceEdit: { documentChanges: true } } };

/** An editor of few words, talking to the built server over standard input and output. */
export class LspClient {
  readonly process: ChildProcess;
  readonly connection: MessageConnection;
  /** The latest for each URI. */
  readonly diagnostics = new Map<string, Diagnostic[]>();
  readonly notifications: { method: string; params: ReturnType<typeof JSON.parse> }[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly events = new EventEmitter().setMaxListeners(0);
  private readonly exited: Promise<unknown>;

  constructor(private readonly setUp: ServerOptions) {
    const env = { ...process.env, ...WITHOUT_CERTIFICATES, ...setUp.env };
    const [program, ...args] = setUp.command ?? [process.execPath, ERRATA, "lsp", "--stdio"];
    this.process = spawn(program!, args, {
      cwd: os.tmpdir(),
      env,
      stdio: ["pipe", "pipe", setUp.command ? "ignore" : "inherit"],
    });
    this.exited = once(this.process, "exit");
    this.process.stdin!.on("error", () => undefined);
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout!),
      new StreamMessageWriter(this.process.stdin!),
    );
    const record = (method: string, params: ReturnType<typeof JSON.parse>) => {
      if (method === "textDocument/publishDiagnostics") this.diagnostics.set(params.uri, params.diagnostics);
      this.notifications.push({ method, params });
      this.events.emit("message");
      return null;
    };
    this.connection.onNotification(record);
    this.connection.onRequest(record);
    this.connection.onUnhandledProgress((params) => record("$/progress", params));
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  async initialize() {
    const { folders, options, capabilities = CAPABILITIES } = this.setUp;
    const workspaceFolders = folders.map((folder) => ({
      uri: pathToFileURL(folder).href,
      name: path.basename(folder),
    }));
    await this.request("initialize", {
      processId: process.pid,
      rootUri: null,
      workspaceFolders,
      capabilities,
      initializationOptions: options,
    });
    await this.notify("initialized", {});
    return this;
  }

  async stop() {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      await this.request("shutdown").then(
        () => this.notify("exit"),
        () => this.process.kill(),
      );
    }
    await this.exited;
  }

  request<T = ReturnType<typeof JSON.parse>>(method: string, ...params: [object?]) {
    return this.connection.sendRequest<T>(method, ...params);
  }

  notify(method: string, ...params: [object?]) {
    return this.connection.sendNotification(method, ...params);
  }

  path(name: string) {
    return path.resolve(this.setUp.folders[0] ?? "", name);
  }

  uri(name: string) {
    return name.startsWith("file:") ? name : pathToFileURL(this.path(name)).href;
  }

  text(name: string) {
    return this.documents.get(this.uri(name))!.getText();
  }

  /** Like an editor, it hides a byte-order mark unless `text` is given. */
  open(name: string, text = readFileSync(this.path(name), "utf8").replace(/^\uFEFF/, "")) {
    const languageId = { ".rs": "rust", ".md": "markdown", ".toml": "toml" }[path.extname(name)] ?? "plaintext";
    const uri = this.uri(name);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  change(name: string, text: string) {
    const document = this.documents.get(this.uri(name))!;
    TextDocument.update(document, [{ text }], document.version + 1);
    return this.notify("textDocument/didChange", {
      textDocument: { uri: document.uri, version: document.version },
      contentChanges: [{ text }],
    });
  }

  /** Forgets the file's diagnostics, so that `diagnosticsOf` waits for new ones. */
  async save(name: string, text?: string) {
    if (text !== undefined) await this.change(name, text);
    writeFileSync(this.path(name), this.text(name));
    this.diagnostics.delete(this.uri(name));
    await this.notify("textDocument/didSave", { textDocument: { uri: this.uri(name) } });
  }

  close(name: string) {
    this.documents.delete(this.uri(name));
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  /** Where `needle` starts, or its `|` stands if it has one. */
  at(name: string, needle: string): Position {
    const document = this.documents.get(this.uri(name))!;
    const offset = document.getText().indexOf(needle.replace("|", ""));
    if (offset < 0) throw new Error(`${name} does not hold ${needle}`);
    return document.positionAt(offset + Math.max(0, needle.indexOf("|")));
  }

  /** The text under a range of an open document. */
  under(name: string, range: Diagnostic["range"]) {
    return this.documents.get(this.uri(name))!.getText(range);
  }

  /** Looks again after each message from the server, until `look` gives something. */
  async until<T>(look: () => T | Promise<T>, what = look.toString()): Promise<NonNullable<Exclude<T, false>>> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    for (;;) {
      const seen = this.notifications.length;
      const value = await look();
      if (value) return value as NonNullable<Exclude<T, false>>;
      if (seen !== this.notifications.length) continue;
      await once(this.events, "message", { signal }).catch(() => {
        throw new Error(
          `Waited in vain for ${what}. Messages: ${JSON.stringify(this.messages())}. Diagnostics: ${JSON.stringify([...this.diagnostics])}`,
        );
      });
    }
  }

  diagnosticsOf(name: string, accept: (diagnostics: Diagnostic[]) => boolean = () => true) {
    return this.until(() => {
      const diagnostics = this.diagnostics.get(this.uri(name));
      return diagnostics && accept(diagnostics) && diagnostics;
    }, `the diagnostics of ${name}`);
  }

  sent(method: string) {
    return this.notifications.filter((notification) => notification.method === method).map(({ params }) => params);
  }

  /** What the server has shown to the user. */
  messages(): string[] {
    return this.sent("window/showMessage").map(({ message }) => message);
  }

  async hover(name: string, position: Position) {
    const hover = await this.request<Hover | null>("textDocument/hover", {
      textDocument: { uri: this.uri(name) },
      position,
    });
    return hover && (hover.contents as MarkupContent).value;
  }

  /** @param asked as if the user pressed the key for the light bulb, not just moved the cursor */
  codeActions(name: string, position: Position, asked = false) {
    const params = { textDocument: { uri: this.uri(name) }, range: { start: position, end: position } };
    return this.request<CodeAction[]>("textDocument/codeAction", {
      ...params,
      context: { diagnostics: [], triggerKind: asked ? 1 : 2 },
    });
  }

  /** Applies an edit to the buffers, opening files as needed. */
  async apply(edit: WorkspaceEdit) {
    const versioned = (edit.documentChanges ?? []) as TextDocumentEdit[];
    const byUri =
      edit.changes ??
      Object.fromEntries(versioned.map((change) => [change.textDocument.uri, change.edits as TextEdit[]]));
    for (const [uri, edits] of Object.entries(byUri)) {
      if (!this.documents.has(uri)) await this.open(fileURLToPath(uri));
      await this.change(uri, TextDocument.applyEdits(this.documents.get(uri)!, edits));
    }
  }
}
