// Errata's server and the real rust-analyzer on one project, joined as the VS Code client joins them.
import { onTestFinished } from "vitest";
import type { Page, PageTarget } from "../../protocol/page";
import { rustAnalyzer } from "../../scripts/tools/debian";
import { asVsCode, errorsAmong, startServer } from "./lsp";
import { LspClient } from "./lsp-client";
import { crate, type Files } from "./project";

export const MAIN = "src/main.rs";

const CAPABILITIES = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};

interface Given {
  "rust-analyzer"?: { cargo?: object; [key: string]: unknown };
  errata?: object;
}

export async function besideRustAnalyzer(files: Files, settings: Given = {}) {
  const folder = crate(files);
  const errata = await startServer(folder, asVsCode({ rustAnalyzer: true, settings }));
  const { path, env } = await rustAnalyzer();
  const given = settings["rust-analyzer"];
  // With a sysroot, it would try to download the standard library's source.
  const options = { ...given, cargo: { ...given?.cargo, sysroot: null }, procMacro: { enable: false } };
  const analyzer = new LspClient({ folders: [folder], command: [path], env, options, capabilities: CAPABILITIES });
  onTestFinished(() => analyzer.stop());
  await analyzer.initialize();
  await Promise.all([errata.open(MAIN), analyzer.open(MAIN)]);

  /** Waits for that many errors of rust-analyzer's run of cargo, which come one by one, and hands them over. */
  async function forward(count = 1) {
    const fromCargo = <T extends { source?: string }>(all: T[]) =>
      all.filter(({ source }) => source !== "rust-analyzer");
    const shown = fromCargo(await analyzer.diagnosticsOf(MAIN, (all) => errorsAmong(fromCargo(all)).length >= count));
    const diagnostics = shown.map((one) => ({ ...one, rendered: one.data?.rendered }));
    await errata.notify("errata/foreignDiagnostics", { uri: errata.uri(MAIN), diagnostics });
    return errorsAmong(shown);
  }
  return { errata, analyzer, forward };
}

/** The panel's page, once it is as wanted. */
export function pageWhen(client: LspClient, target: PageTarget, accept: (page: Page) => unknown) {
  return client.until(async () => {
    const page = await client.request<Page>("errata/page", target);
    return Boolean(accept(page)) && page;
  }, accept.toString());
}
