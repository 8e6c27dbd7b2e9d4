import { readFileSync } from "node:fs";
import path from "node:path";
import { copyOfRealCrate } from "../../support/real-crates";
import { folderWith, inTurns, median, ratioRow, serverOn, smallCrate, type Row } from "./measure";
import { CONFIRMED, checkAfterWriting, probe, settle, untilVerdict } from "./mistakes";

const ROUNDS = 13;
const CRATES = [
  { name: "pulldown-cmark", version: "0.12.2", lines: "13,000", file: "src/scanners.rs" },
  { name: "rayon", version: "1.10.0", lines: "27,000", file: "src/slice/mod.rs" },
  { name: "regex-syntax", version: "0.8.5", lines: "58,000", file: "src/hir/translate.rs" },
];

/** The baseline is a plain `cargo check` after the mending edit, with its incremental cache warm. */
async function firstFixIn(what: string, make: () => Promise<string>, file: string): Promise<Row[]> {
  const [ours, bare] = [await make(), await make()];
  const text = readFileSync(path.join(ours, file), "utf8");
  const client = await serverOn(ours);
  await client.open(file);
  await settle(client, file);
  const plainCheck = (content: string) => checkAfterWriting(bare, file, content, ["check"]);
  await plainCheck(text);
  const compiling: number[] = [];
  const confirm = async (round: number) => {
    await client.save(file, text + probe(round, "broken"));
    await client.diagnosticsOf(file);
    const started = performance.now();
    await untilVerdict(client, file, CONFIRMED);
    const elapsed = performance.now() - started;
    await untilVerdict(client, file, /\(compiles\)$/);
    compiling.push(performance.now() - started);
    await settle(client, file);
    return elapsed;
  };
  const [confirmed, checks] = await inTurns(ROUNDS, confirm, (round) => plainCheck(text + probe(round, "mended")));
  await client.stop();
  const baseline = median(checks!);
  return [
    ratioRow(
      `Diagnostics to first confirmed fix, ${what} / incremental \`cargo check\``,
      median(confirmed!),
      baseline,
      1,
    ),
    ratioRow("  the very first, with no incremental cache", confirmed![0]!, baseline),
    ratioRow("  until it is marked as compiling", median(compiling), baseline),
  ];
}

export async function firstFix(): Promise<Row[]> {
  const rows = await firstFixIn("small crate", async () => folderWith(smallCrate("fn main() {}\n")), "src/main.rs");
  for (const crate of CRATES) {
    const what = `${crate.name} ${crate.version}, ${crate.lines} lines`;
    rows.push(...(await firstFixIn(what, () => copyOfRealCrate(crate, folderWith()), crate.file)));
  }
  return rows;
}
