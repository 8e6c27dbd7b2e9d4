import type { Connection, TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { AuthoringFeatures } from "../authoring/authoring-features";
import { afterBurst } from "../system/yielding";
import { answer } from "./answer";
import type { Publisher } from "./publisher";
import type { Services } from "./services";

export type RegistryTools = () => Promise<AuthoringFeatures>;

/** Serves the tools for a registry's authors, and returns the way to them. They load on first use. */
export function serveRegistryTools(
  connection: Connection,
  services: Services,
  synced: TextDocuments<TextDocument>,
  publisher: Publisher,
): RegistryTools {
  const { documents, catalog, reporter, workspace } = services;
  let loading: Promise<AuthoringFeatures> | undefined;
  const load = async (): Promise<AuthoringFeatures> =>
    new (await import("../authoring/authoring-features")).AuthoringFeatures({
      connection,
      documents: synced,
      pathOf: (uri) => documents.pathOf(uri),
      uriOf: (file) => documents.uriOf(file),
      publish: (uri, diagnostics) => publisher.replace(`registry ${uri}`, new Map([[uri, diagnostics]])),
      onEntries: (found) => {
        catalog.setWorkspaceEntries(found);
        reporter.pagesChanged();
      },
      toolchainFor: (directory) => workspace.toolchainFor(directory),
      report: (error) => reporter.failed(error),
    });
  const tools: RegistryTools = () => (loading ??= afterBurst().then(load));

  connection.onDefinition(answer(services, async (params) => (await tools()).definition(params)));
  connection.onReferences(answer(services, async (params) => (await tools()).references(params)));
  connection.onDocumentSymbol(answer(services, async (params) => (await tools()).documentSymbols(params)));
  connection.onWorkspaceSymbol(answer(services, async (params) => (await tools()).workspaceSymbols(params)));
  connection.onCompletion(answer(services, async (params) => (await tools()).completion(params)));
  connection.onCodeLens(answer(services, async (params) => (await tools()).codeLenses(params)));
  return tools;
}
