import { rustcCode } from "../../../diagnostics/src/registry/codes";
import type { EntryRecord } from "../../../diagnostics/src/registry/entry-record";
import { findOriginal, withInferredMarks } from "../../../diagnostics/src/registry/originals";
import { bytesAround, driverLibrary } from "./binaries";
import { askEach, runTool, toolFailure, type IndexJob } from "./index-job";
import { readLibraryTable, type Ask } from "./library-table";

/** The compiler cannot list its codes. Up to here their numbers have wide gaps; later ones follow each other. */
const LAST_SPARSE_NUMBER = 790;
const WIDEST_LATER_GAP = 15;
const SAMPLE_EVERY = 100;

/** Every error code of a toolchain, with its explanation as its author wrote it. */
export async function indexCodes(job: IndexJob): Promise<EntryRecord[]> {
  const library = await driverLibrary(job.toolchain);
  const bytes = await bytesAround(library, "```compile_fail");
  const texts = bytes.toString();
  const ask: Ask = (code) => explain(job, code, texts);

  const first = (await ask("E0001"))?.text;
  const start = first ? bytes.indexOf(first) : -1;
  const table =
    library && first && start >= 0 ? await readLibraryTable(library, bytes.subarray(start), first, ask) : [];
  return (await compilerAgrees(table, ask)) ? table.sort((a, b) => numberOf(a) - numberOf(b)) : askForEveryNumber(ask);
}

/** Each text starts where the one before it ends, so a mistake anywhere shows in those that follow. */
async function compilerAgrees(table: readonly EntryRecord[], ask: Ask): Promise<boolean> {
  const last = table.at(-1);
  if (!last || table.length < SAMPLE_EVERY) return false;
  const afterLast = [1, 2].map((step) => rustcCode(Math.max(...table.map(numberOf)) + step));
  const sample = table.filter((record, index) => record === last || (index + 1) % SAMPLE_EVERY === 0);
  const codes = [...sample.map(({ code }) => code), ...afterLast];
  const answers = await askEach(codes, ask);
  return answers.every((answer, index) => answer?.text === sample[index]?.text);
}

/** One process for each number: slow, but right for any compiler. */
async function askForEveryNumber(ask: Ask): Promise<EntryRecord[]> {
  const records: EntryRecord[] = [];
  for (let from = 1, to = LAST_SPARSE_NUMBER; from <= to;) {
    const codes = Array.from({ length: to - from + 1 }, (_, index) => rustcCode(from + index));
    records.push(...(await askEach(codes, ask)).filter((record) => record !== null));
    [from, to] = [to + 1, Math.max(0, ...records.map(numberOf)) + WIDEST_LATER_GAP];
  }
  return records;
}

async function explain(job: IndexJob, code: string, texts: string): Promise<EntryRecord | null> {
  const result = await runTool(job, job.toolchain.rustc, ["--explain", code, "--color", "never"]);
  if (result.stderr.includes("is not a valid error code")) return null;
  if (result.stderr.includes("no extended information")) return { code, text: "" };
  if (result.exitCode !== 0) throw toolFailure(`rustc --explain ${code}`, result);
  const known = job.known.find((record) => record.code === code)?.text ?? "";
  const original = findOriginal(result.stdout, texts) ?? findOriginal(result.stdout, known);
  return { code, text: original ?? withInferredMarks(code, result.stdout) };
}

function numberOf(record: EntryRecord): number {
  return Number(record.code.slice(1));
}
