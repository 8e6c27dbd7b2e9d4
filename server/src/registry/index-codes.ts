import type { EntryRecord } from "../../../diagnostics/src/registry/entry-record";
import { findOriginal, withInferredMarks } from "../../../diagnostics/src/registry/originals";
import { driverLibrary, embeddedText } from "./embedded-text";
import { askEach, runTool, toolFailure, type IndexJob } from "./index-job";

/** The compiler cannot list its codes. Up to here their numbers have wide gaps; later ones follow each other. */
const LAST_SPARSE_NUMBER = 790;
const WIDEST_LATER_GAP = 15;

/** Every error code of a toolchain, with its explanation as its author wrote it. */
export async function indexCodes(job: IndexJob): Promise<EntryRecord[]> {
  const library = await embeddedText(await driverLibrary(job.toolchain), "```compile_fail");
  const answers = unchangedCodes(job.known, library);
  const askUpTo = async (last: number): Promise<void> => {
    const open = Array.from({ length: last }, (_, index) => index + 1).filter((number) => !answers.has(number));
    await askEach(open, async (number) => answers.set(number, await explain(job, codeOf(number), library)));
  };
  const records = (): EntryRecord[] =>
    [...answers.values()].flatMap((record) => record ?? []).sort((a, b) => numberOf(a) - numberOf(b));

  const inferredGaps = [...answers].flatMap(([number, record]) => (record ? [] : number));
  for (let last = LAST_SPARSE_NUMBER, asked = 0; last > asked;) {
    await askUpTo((asked = last));
    last = Math.max(0, ...records().map(numberOf)) + WIDEST_LATER_GAP;
  }
  // Old compilers register codes that have no text, and so leave no trace between their neighbours.
  if (records().some((record) => record.text === "")) {
    for (const number of inferredGaps) answers.delete(number);
    await askUpTo(LAST_SPARSE_NUMBER);
  }
  return records();
}

/**
 * The library holds the explanations back to back, in order. So a known text that still has both
 * of its neighbours is whole and unchanged, and the numbers between neighbours are still unused (null).
 */
function unchangedCodes(known: readonly EntryRecord[], library: string): Map<number, EntryRecord | null> {
  const answers = new Map<number, EntryRecord | null>();
  const touchesNext = known.map(({ text }, index) => {
    const next = known[index + 1]?.text;
    return Boolean(text && next) && library.includes(text + next);
  });
  known.forEach((record, index) => {
    const next = known[index + 1];
    if (!next || !touchesNext[index]) return;
    if (touchesNext[index - 1]) answers.set(numberOf(record), record);
    for (let number = numberOf(record) + 1; number < numberOf(next); number++) answers.set(number, null);
  });
  return answers;
}

async function explain(job: IndexJob, code: string, library: string): Promise<EntryRecord | null> {
  const result = await runTool(job, job.toolchain.rustc, ["--explain", code, "--color", "never"]);
  if (result.stderr.includes("is not a valid error code")) return null;
  if (result.stderr.includes("no extended information")) return { code, text: "" };
  if (result.exitCode !== 0) throw toolFailure(`rustc --explain ${code}`, result);
  const known = job.known.find((record) => record.code === code)?.text ?? "";
  const original = findOriginal(result.stdout, library) ?? findOriginal(result.stdout, known);
  return { code, text: original ?? withInferredMarks(code, result.stdout) };
}

function codeOf(number: number): string {
  return `E${String(number).padStart(4, "0")}`;
}

function numberOf(record: EntryRecord): number {
  return Number(record.code.slice(1));
}
