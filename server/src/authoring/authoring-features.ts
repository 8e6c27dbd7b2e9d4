import path from "node:path";
import type * as lsp from "vscode-languageserver";
import type { Location } from "../../../diagnostics/src/authoring/finding";
import { placedExamples } from "../../../diagnostics/src/authoring/placed-examples";
import type { CodeRecord } from "../../../diagnostics/src/registry/formats/registry";
import type { RegistryFile } from "../../../diagnostics/src/registry/formats/registry-file";
import { actionsAt } from "./actions";
import { Announcer } from "./announcer";
import { CHECK_EXAMPLES_COMMAND } from "./commands";
import { checkWithProgress, examplesOf, lensesIn } from "./example-lenses";
import { ExampleResults } from "./example-results";
import type { AuthoringHost } from "./host";
import { LiveIndex } from "./live-index";
import * as navigation from "./navigation";
import { RegistryIndex, type IndexResult, type IndexedRegistry } from "./registry-index";
import { Texts } from "./texts";
import { isWalked, statOf } from "./walk";

export type { AuthoringHost } from "./host";

/** What the language server offers to those who write a registry. Where there is none, every answer is empty. */
export class AuthoringFeatures {
  private readonly texts: Texts;
  private readonly announcer: Announcer;
  private readonly examples = new ExampleResults();
  private registries: readonly IndexedRegistry[] = [];
  private index: LiveIndex | undefined;
  private configuration = "";
  /** The URIs of open documents by path, since making a URI for each file of a large tree would take longer than reading it. */
  private open = new Map<string | undefined, string>();

  constructor(private readonly host: AuthoringHost) {
    this.texts = new Texts((file) => host.documents.get(this.open.get(file) ?? "")?.getText());
    this.announcer = new Announcer(host);
  }

  /** A relative path in `registries` is looked for in each folder. */
  configure({ folders, registries }: { folders: string[]; registries: string[] }): void {
    const options = {
      folders: folders.map((folder) => path.resolve(folder)),
      registries: namedPaths(folders, registries),
    };
    const configuration = JSON.stringify(options);
    if (configuration === this.configuration) return;
    this.configuration = configuration;
    this.noteOpenDocuments();
    this.index?.stop();
    const report = (error: unknown): void => this.host.report(error);
    this.index = new LiveIndex(new RegistryIndex(this.texts, options), (result) => this.accept(result), report);
  }

  /** A file was opened, edited or closed, or a file or folder changed on disk. */
  fileChanged(file: string): void {
    this.noteOpenDocuments();
    this.index?.fileChanged(file);
  }

  async definition(params: lsp.DefinitionParams): Promise<lsp.Location[]> {
    const found = await this.recordAt(params);
    return found ? [this.located(navigation.definitionOf(found.record))] : [];
  }

  async references(params: lsp.ReferenceParams): Promise<lsp.Location[]> {
    const found = await this.recordAt(params);
    const locations = found
      ? navigation.referencesTo(found.indexed, found.record, params.context.includeDeclaration)
      : [];
    return locations.map((location) => this.located(location));
  }

  async documentSymbols({ textDocument }: lsp.DocumentSymbolParams): Promise<lsp.DocumentSymbol[]> {
    const found = await this.registryFile(textDocument.uri);
    return found ? navigation.symbolsIn(found.indexed, found.file) : [];
  }

  async workspaceSymbols({ query }: lsp.WorkspaceSymbolParams): Promise<lsp.SymbolInformation[]> {
    await this.settled();
    return this.registries.flatMap((indexed) =>
      navigation.symbolsMatching(indexed, query, (file) => this.host.uriOf(file)),
    );
  }

  async completion(params: lsp.CompletionParams): Promise<lsp.CompletionItem[]> {
    if (!this.index?.isFirstRun) await this.settled();
    const cursor = this.registries.length > 0 ? this.cursorAt(params) : undefined;
    const items = cursor
      ? this.nearest(cursor.file).flatMap((indexed) => navigation.completionsAt(indexed, cursor))
      : [];
    return [...new Map(items.toReversed().map((item) => [item.label, item])).values()].reverse();
  }

  async codeLenses({ textDocument: { uri } }: lsp.CodeLensParams): Promise<lsp.CodeLens[]> {
    const found = await this.registryFile(uri);
    return found ? lensesIn(found.indexed, found.file, uri) : [];
  }

  /** The light bulb does not wait for the first index. */
  async codeActions({ textDocument, range }: lsp.CodeActionParams): Promise<lsp.CodeAction[]> {
    const file = this.host.pathOf(textDocument.uri);
    if (!file || this.registries.length === 0) return [];
    await this.settled();
    return this.registries.flatMap((indexed) => actionsAt(indexed, file, range, this.host, this.texts));
  }

  async executeCommand({ command, arguments: [uri, code] = [] }: lsp.ExecuteCommandParams): Promise<void> {
    const found =
      command === CHECK_EXAMPLES_COMMAND && typeof uri === "string" ? await this.registryFile(uri) : undefined;
    if (!found) return;
    const examples = examplesOf(found.indexed, found.file, typeof code === "string" ? code : undefined);
    await checkWithProgress(examples, this.examples, this.host, () => this.publish());
  }

  private noteOpenDocuments(): void {
    this.open = new Map(this.host.documents.keys().map((uri) => [this.host.pathOf(uri), uri]));
  }

  private accept({ registries, failures }: IndexResult): void {
    this.registries = registries;
    this.announcer.announceEntries(registries);
    this.announcer.announceFailures(failures);
    this.publish();
  }

  private publish(): void {
    const findings = this.registries.flatMap(({ registry, findings }) => {
      const checked = this.examples.codes().flatMap((code) => registry.records.get(code) ?? []);
      return [...findings, ...this.examples.findings(checked.flatMap(({ main }) => placedExamples(main)))];
    });
    this.announcer.announceFindings(findings);
  }

  /** The index may be replaced while it is waited for. */
  private async settled(): Promise<void> {
    for (let awaited: LiveIndex | undefined; awaited !== this.index; await awaited?.settled()) awaited = this.index;
  }

  /** The registry of the file's own folder comes first. */
  private nearest(file: string): IndexedRegistry[] {
    return this.registries.toSorted((a, b) => Number(isWalked(b.root, file)) - Number(isWalked(a.root, file)));
  }

  private async registryFile(uri: string): Promise<{ indexed: IndexedRegistry; file: RegistryFile } | undefined> {
    await this.settled();
    const path = this.host.pathOf(uri) ?? "";
    for (const indexed of this.nearest(path)) {
      const file = navigation.registryFile(indexed, path);
      if (file) return { indexed, file };
    }
    return undefined;
  }

  private async recordAt(
    params: lsp.TextDocumentPositionParams,
  ): Promise<{ indexed: IndexedRegistry; record: CodeRecord } | undefined> {
    const cursor = this.cursorAt(params);
    // Going to any other definition must not wait for the index.
    if (!cursor || (this.index?.isFirstRun && !/\d{4}/.test(cursor.line))) return undefined;
    await this.settled();
    for (const indexed of this.nearest(cursor.file)) {
      const record = navigation.recordAt(indexed, cursor);
      if (record) return { indexed, record };
    }
    return undefined;
  }

  private cursorAt({ textDocument: { uri }, position }: lsp.TextDocumentPositionParams): navigation.Cursor | undefined {
    const file = this.host.pathOf(uri) ?? "";
    const whole = { start: { ...position, character: 0 }, end: { line: position.line + 1, character: 0 } };
    const line =
      this.host.documents.get(uri)?.getText(whole) ?? this.texts.read(file)?.split(/\r\n?|\n/)[position.line];
    return line === undefined ? undefined : { file, position, line };
  }

  private located({ file, range }: Location): lsp.Location {
    return { uri: this.host.uriOf(file), range };
  }
}

function namedPaths(folders: readonly string[], registries: readonly string[]): string[] {
  const paths = registries.filter(Boolean).flatMap((named) => {
    const candidates = (folders.length > 0 ? folders : ["."]).map((folder) => path.resolve(folder, named));
    const existing = candidates.filter(statOf);
    return existing.length > 0 ? existing : candidates.slice(0, 1);
  });
  return [...new Set(paths)];
}
