import * as vscode from "vscode";
import type { ForeignDiagnostic } from "../../../protocol/messages";
import { plainRange } from "../locations";
import type { Server } from "../server";

const SOURCES: readonly unknown[] = ["rustc", "clippy", "rust-analyzer"];
const RENDERED_TEXT_SCHEME = "rust-analyzer-diagnostics-view";

/** Forwards rust-analyzer's diagnostics as they are. The server recovers the codes that they hide. */
export function bridgeRustAnalyzer(server: Server): vscode.Disposable {
  const forwarded = new Map<string, readonly vscode.Diagnostic[]>();
  /** The files for which cargo has run again since the server was last told. */
  const rechecked = new Set<string>();

  async function forward(file: vscode.Uri): Promise<void> {
    if (file.scheme !== "file") return;
    const uri = file.toString();
    const own = new Set(server.ownDiagnostics(file));
    const foreign = vscode.languages
      .getDiagnostics(file)
      .filter((one) => SOURCES.includes(one.source) && !own.has(one));
    const before = forwarded.get(uri) ?? [];
    if (areSame(before, foreign)) return;
    if (!areSame(before.filter(isCompilers), foreign.filter(isCompilers))) rechecked.add(uri);
    forwarded.set(uri, foreign);
    const diagnostics = await Promise.all(foreign.map(describe));
    if (forwarded.get(uri) !== foreign) return;
    server.tell("errata/foreignDiagnostics", { uri, diagnostics, isRechecked: rechecked.delete(uri) });
  }

  return vscode.Disposable.from(
    vscode.languages.onDidChangeDiagnostics(({ uris }) => uris.forEach((file) => void forward(file))),
    server.onDidStart(() => {
      forwarded.clear();
      for (const [file] of vscode.languages.getDiagnostics()) void forward(file);
    }),
  );
}

function areSame(one: readonly vscode.Diagnostic[], other: readonly vscode.Diagnostic[]): boolean {
  return one.length === other.length && one.every((diagnostic, index) => diagnostic === other[index]);
}

function isCompilers({ source }: vscode.Diagnostic): boolean {
  return source !== "rust-analyzer";
}

async function describe(diagnostic: vscode.Diagnostic): Promise<ForeignDiagnostic> {
  const { code, message, source } = diagnostic;
  return {
    message,
    source,
    range: plainRange(diagnostic.range),
    // The editor counts severities from 0, the protocol from 1.
    severity: (diagnostic.severity + 1) as ForeignDiagnostic["severity"],
    code: (typeof code === "object" ? code.value : code)?.toString(),
    rendered: await renderedText(diagnostic),
    relatedInformation: diagnostic.relatedInformation?.map(({ message, location }) => ({
      message,
      location: { uri: location.uri.toString(), range: plainRange(location.range) },
    })),
  };
}

/** `data` is undocumented, so the text behind the code's link is the fallback. */
async function renderedText({
  code,
  data,
}: vscode.Diagnostic & { data?: { rendered?: unknown } }): Promise<string | undefined> {
  if (typeof data?.rendered === "string") return data.rendered;
  if (typeof code !== "object" || code.target.scheme !== RENDERED_TEXT_SCHEME) return undefined;
  return vscode.workspace.openTextDocument(code.target).then(
    (document) => document.getText(),
    () => undefined,
  );
}
