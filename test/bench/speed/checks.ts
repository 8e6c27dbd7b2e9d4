import { writeFileSync } from "node:fs";
import path from "node:path";
import type { LspClient } from "../../support/lsp-client";
import {
  folderWith,
  inTurns,
  median,
  ratioRow,
  serverOn,
  smallCrate,
  stateOf,
  timeCommand,
  timed,
  type Row,
} from "./measure";
import { largeWorkspace, moduleText } from "./workspace";

const SAME_CHECK = ["check", "--workspace", "--all-targets", "--keep-going", "--message-format=json"];

/** Everyday mistakes, each with its mended twin. */
const MISTAKES = [
  ["let names = vec![1]; for _ in names {} names.len()", "let names = vec![1]; for _ in &names {} names.len()"],
  ["let count = 0; drop(count); count = 1; count", "let mut count = 0; drop(count); count = 1; count"],
  ['let text: String = "a"; text.len()', 'let text: String = "a".to_string(); text.len()'],
  ["BTreeSet::<u8>::new().len()", "std::collections::BTreeSet::<u8>::new().len()"],
  [
    "let mut all = vec![1]; let first = &all[0]; all.push(2); *first",
    "let mut all = vec![1]; let first = all[0]; all.push(2); first",
  ],
  ["let total = 3; totl", "let total = 3; total"],
] as const;

const probe = (body: string, round: number) => `pub fn probe_${round}() -> usize { ${body} }\n`;

function cargoCheck(folder: string, file: string, text: string, args: string[]) {
  writeFileSync(path.join(folder, file), text);
  return timeCommand("cargo", args, { cwd: folder, exitCodes: [0, 101] });
}

async function settle(client: LspClient, file: string) {
  await client.diagnosticsOf(file);
  await client.hover(file, { line: 0, character: 0 });
  await client.until(() => stateOf(client) === "idle");
}

export async function saveToDiagnostics(): Promise<Row[]> {
  const file = "part0/src/m0.rs";
  const [ours, bare] = [folderWith(largeWorkspace()), folderWith(largeWorkspace())];
  const client = await serverOn(ours);
  await client.open(file);
  await settle(client, file);
  await cargoCheck(bare, file, moduleText(), SAME_CHECK);
  const rows: Row[] = [];
  for (const [side, what] of ["with an error", "clean"].entries()) {
    const textOf = (round: number) => moduleText() + probe(MISTAKES[round % MISTAKES.length]![side]!, round);
    const save = async (round: number) => {
      const elapsed = await timed(() => client.save(file, textOf(round)).then(() => client.diagnosticsOf(file)));
      await settle(client, file);
      return elapsed;
    };
    const [saves, checks] = await inTurns(13, save, (round) => cargoCheck(bare, file, textOf(round), SAME_CHECK));
    rows.push(
      ratioRow(
        `Save to diagnostics, 50,000 lines, ${what} / the same \`cargo check\``,
        median(saves!),
        median(checks!),
        1.1,
      ),
    );
  }
  await client.stop();
  return rows;
}

/** The baseline is a plain `cargo check` of that one crate, after the mending edit, with its incremental cache warm. */
async function firstFixIn(what: string, files: Record<string, string>, file: string, crate: string): Promise<Row[]> {
  const [ours, bare] = [folderWith(files), folderWith(files)];
  const client = await serverOn(ours);
  await client.open(file);
  await settle(client, file);
  const plainCheck = (text: string) => cargoCheck(bare, file, text, ["check", "-p", crate]);
  await plainCheck(files[file]!);
  const mistake = (round: number) => MISTAKES[round % MISTAKES.length]!;
  const compiling: number[] = [];
  const confirm = async (round: number) => {
    await client.save(file, files[file] + probe(mistake(round)[0], round));
    const [error] = (await client.diagnosticsOf(file)).filter(({ severity }) => severity === 1);
    const started = performance.now();
    const until = async (verdict: RegExp) => {
      await client.until(async () =>
        (await client.codeActions(file, error!.range.start)).some(({ title }) => verdict.test(title)),
      );
      return performance.now() - started;
    };
    const elapsed = await until(/\((compiles|removes this error)\)$/);
    compiling.push(await until(/\(compiles\)$/));
    await settle(client, file);
    return elapsed;
  };
  const [confirmed, checks] = await inTurns(13, confirm, (round) =>
    plainCheck(files[file] + probe(mistake(round)[1], round)),
  );
  await client.stop();
  const baseline = median(checks!);
  return [
    ratioRow(
      `Diagnostics to first confirmed fix, ${what} / incremental \`cargo check\``,
      median(confirmed!),
      baseline,
      1.5,
    ),
    ratioRow("  the very first, with no incremental cache", confirmed![0]!, baseline),
    ratioRow("  until it is marked as compiling", median(compiling), baseline),
  ];
}

export async function firstFix(): Promise<Row[]> {
  return [
    ...(await firstFixIn("small crate", smallCrate("fn main() {}\n"), "src/main.rs", "small")),
    ...(await firstFixIn("50,000 lines, in the program", largeWorkspace(), "app/src/m0.rs", "app")),
    ...(await firstFixIn("50,000 lines, in a library", largeWorkspace(), "part0/src/m0.rs", "part0")),
  ];
}
