import { execFileSync } from "node:child_process";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { LspClient } from "../../support/lsp-client";
import { percentile, timed } from "../speed/measure";

const ROUNDS = 5;
const LOG = "build.stderr";

function grep(folder: string) {
  const included = ["rs", "md", "stderr", "ftl"].map((extension) => `--include=*.${extension}`);
  const skipped = ["target", "node_modules", ".?*"].map((name) => `--exclude-dir=${name}`);
  execFileSync("grep", ["-rnE", String.raw`\bE[0-9]{4}\b`, ...included, ...skipped, "."], {
    cwd: folder,
    maxBuffer: 2 ** 30,
  });
}

/** A new server with no folder, and a way to have it index one. */
function withServer<T>(use: (client: LspClient, index: (folder: string) => Promise<void>) => Promise<T>) {
  return withScratchDirectory(async (empty) => {
    const client = new LspClient({ folders: [empty], options: { settings: { diagnostics: "off" } } });
    const index = async (folder: string) => {
      const added = [{ uri: pathToFileURL(folder).href, name: "source" }];
      await client.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed: [] } });
      const symbols = await client.request("workspace/symbol", { query: "E0731" });
      if (symbols.length === 0) throw new Error("The server has not indexed E0731.");
    };
    try {
      await client.initialize();
      await client.request("workspace/symbol", { query: "" });
      return await use(client, index);
    } finally {
      await client.stop();
    }
  });
}

/** From the folder's opening to the first answer that needs the whole index, in a new server each round. */
export async function printFirstIndex(folder: string) {
  const [ours, greps]: number[][] = [[], []];
  grep(folder);
  for (let round = 0; round < ROUNDS; round++) {
    greps!.push(await timed(async () => grep(folder)));
    ours!.push(await withServer((_, index) => timed(() => index(folder))));
  }
  const [index, baseline] = [percentile(ours!, 0.5), percentile(greps!, 0.5)];
  console.log(
    `  first index ${index.toFixed(0)} ms, grep -r ${baseline.toFixed(0)} ms: ${(index / baseline).toFixed(1)}x (at most 5x)`,
  );
}

export function printHoversAndNavigation(folder: string) {
  return withServer(async (client, index) => {
    await client.open(LOG, "error[E0731]: transparent enum\n");
    const position = client.at(LOG, "E07|31");
    const hoverUntil = async (isDone: (count: number) => boolean) => {
      const times: number[] = [];
      for (; !isDone(times.length); await pause(2)) times.push(await timed(() => client.hover(LOG, position)));
      const [median, p95, worst] = [0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(1));
      return `median ${median} ms, 95th percentile ${p95} ms, worst ${worst} ms, of ${times.length}`;
    };
    if (!(await client.hover(LOG, position))) throw new Error("E0731 has no hover.");
    await hoverUntil((count) => count >= 200);
    console.log(`  hover when idle: ${await hoverUntil((count) => count >= 200)}`);
    let isIndexed = false;
    const [busy] = await Promise.all([hoverUntil(() => isIndexed), index(folder).finally(() => (isIndexed = true))]);
    console.log(`  hover while indexing: ${busy}`);

    const at = { textDocument: { uri: client.uri(LOG) }, position };
    const references = await client.request("textDocument/references", {
      ...at,
      context: { includeDeclaration: false },
    });
    const use = references.find(({ uri }: { uri: string }) => /\/compiler\/.*\.rs$/.test(uri));
    const [definition] = await client.request("textDocument/definition", {
      textDocument: { uri: use.uri },
      position: use.range.start,
    });
    console.log(
      `  E0731 has ${references.length} references; from ${path.basename(use.uri)} it leads to ${path.basename(definition.uri)}`,
    );

    await client.open(definition.uri, "Text.\n");
    const edits: number[] = [];
    for (let edit = 0; edit < 20; edit++) {
      await client.change(definition.uri, `Text ${edit}.\n`);
      edits.push(await timed(() => client.request("workspace/symbol", { query: "E0731" })));
    }
    console.log(`  index after an edit: median ${percentile(edits, 0.5).toFixed(0)} ms`);
  });
}
