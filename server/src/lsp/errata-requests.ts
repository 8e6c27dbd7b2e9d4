import os from "node:os";
import type { Connection } from "vscode-languageserver";
import { wholeProgram } from "../../../diagnostics/src/registry/doctest";
import type { Requests } from "../../../protocol/messages";
import { writeScratchFile } from "../checks/scratch-files";
import { DEFAULT_EDITION, checkExample } from "../examples/check-example";
import { chosenOffer } from "./add-package";
import { answer } from "./answer";
import { editOfOffer } from "./code-actions";
import { previewOf, testFix } from "./fix-requests";
import { entryHover } from "./hover";
import { lineNotes } from "./line-notes";
import { lookup, targetAt } from "./lookup";
import { page } from "./pages";
import { checkNow, repairFile } from "./project-commands";
import { sameFixes } from "./same-fixes";
import type { Services } from "./services";
import { knownCodesIn } from "./written-codes";

type Handlers = {
  [Method in keyof Requests]: (
    params: Requests[Method]["params"],
    signal: AbortSignal,
  ) => Requests[Method]["result"] | Promise<Requests[Method]["result"]>;
};

/** Errata's own requests, which serve the panel and the commands. */
export function serveErrataRequests(connection: Connection, services: Services): void {
  const { workspace, client, offeredEdits, documents } = services;
  const handlers: Handlers = {
    "errata/page": async (target) => {
      if (target.kind === "problem") await workspace.loadFinder();
      return page(services, target);
    },
    "errata/targetAt": ({ uri, position, nearest = false }) => targetAt(services, uri, position, nearest),
    "errata/lookup": ({ query, uri }) => lookup(services, query, uri),
    "errata/codesInLine": ({ line }) =>
      knownCodesIn(services, line).map(({ entry, start, end }) => ({
        code: entry.code,
        title: entry.title,
        start,
        end,
        markdown: entryHover(services, entry),
      })),
    "errata/lineNotes": ({ uri }) => lineNotes(services, uri),
    "errata/sameFixes": (params) => sameFixes(services, params),
    "errata/fixEdit": async ({ id }, signal) => editOfOffer(services, await chosenOffer(services, id, signal)),
    "errata/fixPreview": ({ id }) => previewOf(services, offeredEdits.get(id).texts, offeredEdits.get(id).edits),
    "errata/testFix": ({ id }, signal) => testFix(services, id, signal),
    "errata/fixFile": ({ uri }, signal) => repairFile(services, uri, signal),
    "errata/checkExample": async (example, signal) => {
      const checked = workspace.projects.all().findLast((tracked) => tracked.analysis)?.analysis?.check;
      const toolchain = checked?.toolchain ?? (await workspace.toolchainFor(client.folders[0] ?? os.homedir()));
      return checkExample(example, toolchain, { signal, env: workspace.settings.check.extraEnv });
    },
    "errata/scratchFile": ({ source, codes, edition = DEFAULT_EDITION }) => ({
      uri: documents.uriOf(writeScratchFile(codes[0] ?? "example", edition, wholeProgram(source))),
    }),
    "errata/check": ({ uri }, signal) => checkNow(services, uri, signal),
    "errata/clearCaches": async () => ({ freedBytes: await workspace.clearCaches() }),
  };
  for (const [method, handle] of Object.entries(handlers)) {
    connection.onRequest(method, answer(services, handle as (params: unknown, signal: AbortSignal) => unknown));
  }
}
