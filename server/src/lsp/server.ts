import {
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  MessageType,
  TextDocuments,
  type Connection,
  type InitializeParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { ClientNotifications, ClientOptions } from "../../../protocol/messages";
import { sweepMirrors } from "../checks/project-store";
import { moveScratchFiles } from "../checks/scratch-migration";
import { afterBurst } from "../system/yielding";
import { messageOf } from "../system/failure";
import { onProcessEnd } from "../system/process-end";
import { sweepScratchDirectories } from "../system/scratch";
import { CheckPolicy } from "../workspace/check-policy";
import { ADD_PACKAGE_COMMAND, chosenOffer } from "./add-package";
import { answer } from "./answer";
import { WATCHERS, capabilities } from "./capabilities";
import { codeActions, editOfOffer, resolveCodeAction } from "./code-actions";
import { openConnection, type Transport } from "./connection";
import { createServices } from "./create-services";
import { serveErrataRequests } from "./errata-requests";
import { hover } from "./hover";
import { Publisher } from "./publisher";
import { serveRegistryTools, type RegistryTools } from "./registry-tools";
import { Reporter } from "./reporter";
import type { Services } from "./services";
import { SHOW_EXPLANATION_COMMAND, showExplanation } from "./show-explanation";

/** Wires the protocol to the services. The deciding is elsewhere. */
export function startServer(transport: Transport): void {
  const connection = openConnection(transport);
  const closing = new AbortController();
  const publisher = new Publisher(connection);
  const services = createServices(new Reporter(connection), publisher, closing.signal);
  const synced = new TextDocuments(TextDocument);
  const registryTools = serveRegistryTools(connection, services, synced, publisher);

  serveSetUp(connection, services, registryTools);
  serveDocuments(connection, services, synced, registryTools);
  serveErrataRequests(connection, services);
  connection.onHover(answer(services, (params) => hover(services, params)));
  connection.onCodeAction(
    answer(services, async (params) => [
      ...(await codeActions(services, params)),
      ...(await (await registryTools()).codeActions(params)),
    ]),
  );
  connection.onCodeActionResolve(answer(services, (action) => resolveCodeAction(services, action)));
  connection.onExecuteCommand(
    answer(services, async (params, signal) => {
      const given: unknown[] = params.arguments ?? [];
      if (params.command === SHOW_EXPLANATION_COMMAND) return showExplanation(services, connection, given);
      if (params.command !== ADD_PACKAGE_COMMAND) return (await registryTools()).executeCommand(params);
      await connection.workspace.applyEdit(
        editOfOffer(services, await chosenOffer(services, String(given[0]), signal)),
      );
    }),
  );

  const close = (): void => {
    closing.abort();
    services.workspace.dispose();
  };
  connection.onShutdown(close);
  onProcessEnd(close);
  process.on("unhandledRejection", (error) => closing.signal.aborted || services.reporter.failed(error));
  synced.listen(connection);
  connection.listen();
}

function onErrata<Method extends keyof ClientNotifications>(
  connection: Connection,
  method: Method,
  handle: (params: ClientNotifications[Method]) => void,
): void {
  connection.onNotification(method, handle);
}

function serveSetUp(
  connection: Connection,
  { client, documents, workspace, reporter }: Services,
  registryTools: RegistryTools,
): void {
  let givenSettings: unknown;
  let watchesOnRequest = false;
  let { environment } = workspace.policy;
  const foldersOf = (folders: readonly { uri: string }[]): string[] =>
    folders.flatMap(({ uri }) => documents.addFolder(uri) ?? []);
  const configure = (): void => {
    workspace.configure(new CheckPolicy(givenSettings, environment, (failure) => reporter.failed(failure)));
    reporter.setTrusted(environment.trusted);
    void registryTools().then((tools) =>
      tools.configure({ folders: client.folders, registries: workspace.settings.registries }),
    );
  };

  connection.onInitialize(
    ({ capabilities: offered, initializationOptions, workspaceFolders, rootUri, clientInfo }: InitializeParams) => {
      const options = (initializationOptions ?? {}) as ClientOptions;
      reporter.speaksErrata = client.isVsCode = options.client === "vscode";
      client.takesVersionedEdits = offered.workspace?.workspaceEdit?.documentChanges ?? false;
      client.takesSnippets = client.takesVersionedEdits && options.takesSnippets === true;
      // Helix opens documents, but does not say so.
      client.showsDocuments = offered.window?.showDocument?.support ?? clientInfo?.name === "helix";
      client.wantsPlainHovers = offered.textDocument?.hover?.contentFormat?.[0] === "plaintext";
      client.folders = foldersOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
      // The VS Code client watches by itself.
      watchesOnRequest = !client.isVsCode && offered.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
      givenSettings = options.settings ?? options;
      environment = { trusted: options.trusted ?? true, rustAnalyzer: options.rustAnalyzer ?? false };
      return { capabilities: capabilities(client.isVsCode), serverInfo: { name: "errata" } };
    },
  );
  connection.onInitialized(() => {
    // Before any document is opened, since a file that moves gets another canonical path.
    const unmoved = moveScratchFiles();
    if (unmoved) reporter.say(MessageType.Warning, unmoved.message);
    configure();
    if (watchesOnRequest) {
      const registering = connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
      registering.catch((error: unknown) => reporter.log(`The editor does not watch files: ${messageOf(error)}`));
    }
    void afterBurst().then(() => {
      sweepMirrors();
      sweepScratchDirectories();
    });
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    // Some clients send an empty change at start-up, which must not undo the initialization options.
    if (Object.keys((settings as object | null) ?? {}).length > 0) givenSettings = settings;
    configure();
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const removed = new Set(event.removed.map(({ uri }) => documents.pathOf(uri)));
    client.folders = [...client.folders.filter((folder) => !removed.has(folder)), ...foldersOf(event.added)];
    if (removed.size > 0) workspace.checks.forgetProjects();
    configure();
  });
  onErrata(connection, "errata/environment", (given) => {
    environment = given;
    configure();
  });
  onErrata(connection, "errata/cancelWork", () => workspace.cancelWork());
}

function serveDocuments(
  connection: Connection,
  { documents, workspace }: Services,
  synced: TextDocuments<TextDocument>,
  registryTools: RegistryTools,
): void {
  const withFile = (uri: string, handle: (file: string) => void): void => {
    const file = documents.pathOf(uri);
    if (!file) return;
    handle(file);
    void registryTools().then((tools) => tools.fileChanged(file));
  };
  synced.onDidChangeContent(({ document }) => {
    const wasOpen = documents.isOpen(document.uri);
    documents.update(document);
    withFile(document.uri, (file) => (wasOpen ? workspace.checks.typed(file) : workspace.checks.opened(file)));
  });
  synced.onDidSave(({ document }) => withFile(document.uri, (file) => workspace.checks.saved(file)));
  synced.onDidClose(({ document }) => {
    documents.close(document.uri);
    withFile(document.uri, (file) => workspace.checks.closed(file));
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) withFile(uri, (file) => workspace.checks.disk.noticed(file));
  });
  onErrata(connection, "errata/foreignDiagnostics", ({ uri, diagnostics, isRechecked = true }) => {
    const file = documents.pathOf(uri);
    if (file) workspace.foreign.set(file, diagnostics, isRechecked);
    workspace.foreignChanged();
  });
  onErrata(connection, "errata/view", ({ visible, cursor }) => {
    const file = cursor && documents.pathOf(cursor.uri);
    workspace.checks.show({
      visible: visible.flatMap((uri) => documents.pathOf(uri) ?? []),
      cursor: cursor && file ? { file, line: cursor.position.line } : undefined,
    });
  });
}
