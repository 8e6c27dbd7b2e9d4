import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { name, version } from "../../../package.json";
import { ERRATA } from "../../support/built";
import { LspClient } from "../../support/lsp-client";
import { MENDED } from "../../support/programs";
import { folderWith, inTurns, median, ratioRow, smallCrate, timeCommand, type Row } from "./measure";

const bareNode = () => timeCommand(process.execPath, ["-e", "0"]);

/** How long a process's main thread has run, which other work on the machine hardly changes. */
const processorMilliseconds = (schedstat: string) => parseInt(schedstat) / 1e6;

async function bareNodeOnProcessor() {
  const script = 'fs.writeSync(1, fs.readFileSync("/proc/self/schedstat"))';
  return processorMilliseconds(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
}

export async function explain(): Promise<Row[]> {
  const setUp = { cwd: folderWith(), env: { ERRATA_CACHE_DIR: folderWith() } };
  const command = () => timeCommand(process.execPath, [ERRATA, "explain", "E0382"], setUp);
  await command();
  const [ours, node] = await inTurns(41, command, bareNode);
  return [ratioRow("`errata explain E0382`, warm cache / `node -e 0`", median(ours!), median(node!), 1.5)];
}

export async function firstHover(): Promise<Row[]> {
  const folder = folderWith(smallCrate(`// E0382\n${MENDED}`));
  const onProcessor: number[] = [];
  const start = async () => {
    const env = { ERRATA_CACHE_DIR: folderWith() };
    const started = performance.now();
    const client = await new LspClient({ folders: [folder], env }).initialize();
    await client.open("src/main.rs");
    const hover = await client.hover("src/main.rs", { line: 0, character: 5 });
    const elapsed = performance.now() - started;
    onProcessor.push(processorMilliseconds(readFileSync(`/proc/${client.process.pid}/schedstat`, "utf8")));
    if (!hover?.includes("E0382")) throw new Error("The first hover was empty.");
    await client.diagnosticsOf("src/main.rs");
    await client.stop();
    return elapsed;
  };
  const [ours, node, nodeOnProcessor] = await inTurns(21, start, bareNode, bareNodeOnProcessor);
  return [
    ratioRow("Server start to first hover, empty cache / `node -e 0`", median(ours!), median(node!), 3),
    ratioRow("  in the main thread's processor time", median(onProcessor), median(nodeOnProcessor!)),
  ];
}

export async function packageSize(): Promise<Row[]> {
  execFileSync("npm", ["run", "--silent", "package"], { stdio: "ignore" });
  const megabytes = statSync(`${name}-${version}.vsix`).size / 1e6;
  return [{ what: "The .vsix", measured: `${megabytes.toFixed(2)} MB`, target: { text: "3 MB", met: megabytes <= 3 } }];
}
