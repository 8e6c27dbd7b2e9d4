import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import type { Texts } from "../../diagnostics/src/compiler/edits";

/** A program that does not compile, with assertions that say what it means. test/cases/README.md has the format. */
export interface Case {
  /** Its path in its set, without `.rs`. */
  name: string;
  /** The first folder of that path. */
  kind: string;
  /** All that Errata may see. */
  files: Texts;
  /** The mistake, or the wrong fix that it tempts. */
  note: string;
  rightRepair: Replacement[];
}

/** Whole lines, each with its line end. */
interface Replacement {
  before: string;
  after: string;
}

export const CASES = path.join(__dirname, "..", "cases");

const HIDDEN = "\n// ---- hidden ----\n";
const NEXT_FILE = /\n\/\/ ---- file: (\S+) ----\n/;

export function loadCases(folder: string): Case[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".rs"))
    .map((file) => file.replaceAll(path.sep, "/"))
    .sort()
    .map((file) => parseCase(file.slice(0, -".rs".length), readFileSync(path.join(folder, file), "utf8")));
}

export function parseCase(name: string, text: string): Case {
  const [shown = "", hidden = ""] = text.replaceAll("\r\n", "\n").split(HIDDEN);
  const parts = ["main.rs", ...shown.split(NEXT_FILE)];
  const files = new Map<string, string>();
  for (let at = 0; at < parts.length; at += 2) files.set(parts[at]!, parts[at + 1]!);

  const [note = "", ...paragraphs] = hidden.split("\n\n");
  const rightRepair = paragraphs.map((lines) => ({ before: marked("//-", lines), after: marked("//+", lines) }));
  if (rightRepair.length === 0) throw new Error(`The case ${name} has no right repair.`);
  for (const { before } of rightRepair) {
    const count = [...files.values()].reduce((sum, file) => sum + `\n${file}`.split(`\n${before}`).length - 1, 0);
    if (count !== 1) throw new Error(`In the case ${name}, these lines occur ${count} times, not once:\n${before}`);
  }
  return { name, kind: name.split("/")[0]!, files, note: note.replace(/^\/\/ /gm, ""), rightRepair };
}

function marked(mark: string, paragraph: string) {
  const lines = paragraph.split("\n").filter((line) => line.startsWith(mark));
  return lines.map((line) => `${line.slice(mark.length + 1)}\n`).join("");
}

/** Applies the right repair to the case, or to an edited copy of it wherever the lines to replace are still there. */
export function withRightRepair(program: Case, files = program.files): Texts {
  const mend = (text: string, { before, after }: Replacement) => text.replace(`\n${before}`, () => `\n${after}`);
  return new Map([...files].map(([name, text]) => [name, program.rightRepair.reduce(mend, `\n${text}`).slice(1)]));
}
