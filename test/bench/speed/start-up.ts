import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { name, version } from "../../../package.json";
import { ERRATA } from "../../support/built";
import { LspClient } from "../../support/lsp-client";
import { MENDED } from "../../support/programs";
import { folderWith, inTurns, median, ratioRow, smallCrate, timeCommand, type Row } from "./measure";

const bareNode = () => timeCommand(process.execPath, ["-e", "0"]);

export async function explain(): Promise<Row[]> {
  const setUp = { cwd: folderWith(), env: { ERRATA_CACHE_DIR: folderWith() } };
  const command = () => timeCommand(process.execPath, [ERRATA, "explain", "E0382"], setUp);
  await command();
  const [ours, node] = await inTurns(41, command, bareNode);
  return [ratioRow("`errata explain E0382`, warm cache / `node -e 0`", median(ours!), median(node!), 1.5)];
}

export async function firstHover(): Promise<Row[]> {
  const folder = folderWith(smallCrate(`// E0382\n${MENDED}`));
  const start = async (variables = {}) => {
    const env = { ERRATA_CACHE_DIR: folderWith(), ...variables };
    const started = performance.now();
    const client = await new LspClient({ folders: [folder], env }).initialize();
    await client.open("src/main.rs");
    const hover = await client.hover("src/main.rs", { line: 0, character: 5 });
    const elapsed = performance.now() - started;
    if (!hover?.includes("E0382")) throw new Error("The first hover was empty.");
    await client.diagnosticsOf("src/main.rs");
    await client.stop();
    return elapsed;
  };
  // V8 refuses bytecode that was made under other flags, as it does that of another version.
  const fromSource = () => start({ NODE_OPTIONS: "--max-old-space-size=4000" });
  const [ours, refused, node] = await inTurns(21, () => start(), fromSource, bareNode);
  return [
    ratioRow("Server start to first hover, empty cache / `node -e 0`", median(ours!), median(node!), 3),
    ratioRow("  on another V8 than the build's", median(refused!), median(node!)),
  ];
}

export async function packageSize(): Promise<Row[]> {
  execFileSync("npm", ["run", "--silent", "package"], { stdio: "ignore" });
  const megabytes = statSync(`${name}-${version}.vsix`).size / 1e6;
  return [{ what: "The .vsix", measured: `${megabytes.toFixed(2)} MB`, target: { text: "3 MB", met: megabytes <= 3 } }];
}
