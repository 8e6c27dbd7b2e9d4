import { writeFileSync } from "node:fs";
import path from "node:path";
import type { LspClient } from "../../support/lsp-client";
import { stateOf, timeCommand } from "./measure";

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

/** A new function for each round, which suits a crate that denies warnings or is `no_std`. */
export function probe(round: number, side: "broken" | "mended") {
  const body = MISTAKES[round % MISTAKES.length]![side === "broken" ? 0 : 1];
  return `\n#[allow(warnings, unused)]\nfn probe_${round}() -> usize {\n    use std::{prelude::v1::*, vec};\n    ${body}\n}\n`;
}

export function checkAfterWriting(folder: string, file: string, text: string, args: string[]) {
  writeFileSync(path.join(folder, file), text);
  return timeCommand("cargo", args, { cwd: folder, exitCodes: [0, 101] });
}

export async function settle(client: LspClient, file: string) {
  await client.diagnosticsOf(file);
  await client.hover(file, { line: 0, character: 0 });
  await client.until(() => stateOf(client) === "idle");
}

export const CONFIRMED = /\((compiles|removes this error)\)$/;

export async function untilVerdict(client: LspClient, file: string, verdict: RegExp) {
  const diagnostics = await client.diagnosticsOf(file, (all) => all.some(({ severity }) => severity === 1));
  const { start } = diagnostics.find(({ severity }) => severity === 1)!.range;
  await client.until(async () => (await client.codeActions(file, start)).some(({ title }) => verdict.test(title)));
}
