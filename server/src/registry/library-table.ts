import { rustcCode } from "../../../diagnostics/src/registry/codes";
import type { EntryRecord } from "../../../diagnostics/src/registry/entry-record";
import { bytesAround } from "./binaries";

/** Asks the compiler for one code. Null when it has no such code. */
export type Ask = (code: string) => Promise<EntryRecord | null>;

interface Row {
  code: string;
  length: number;
}

/** A row is a code's number, the address of its text, and the text's length: 64 bits each. */
const ROW_BYTES = 24;
const LENGTH_IN_ROW = 16;
const MOST_QUESTIONS = 60;

/**
 * All explanations, cut out of the compiler's library, where they lie back to back in the order of
 * a table that gives their codes. Nothing promises that layout, so the caller must check the result
 * against the compiler.
 *
 * @param texts the library from the start of the first explanation on
 * @param first that explanation, which is E0001's
 */
export async function readLibraryTable(
  library: string,
  texts: Buffer,
  first: string,
  ask: Ask,
): Promise<EntryRecord[]> {
  const firstLength = Buffer.byteLength(first);
  if (texts.toString("latin1", firstLength, firstLength + 5) === "E0002") return cutAtLabels(texts.toString());
  const rows = await findRows(library, firstLength);
  const answers = new Map<string, EntryRecord | null>();
  while (answers.size < MOST_QUESTIONS) {
    const { records, stuckAt } = cutByLengths(rows, texts, answers);
    if (stuckAt === undefined) return records;
    // The cut before this one may have ended on a line end by chance, so the search goes backwards.
    const doubtful = rows.slice(0, stuckAt + 1).findLast(({ code }) => !answers.has(code));
    const before = rows[stuckAt - 1];
    for (const row of [doubtful, before]) if (row && !answers.has(row.code)) answers.set(row.code, await ask(row.code));
    if (!doubtful) break;
  }
  return [];
}

async function findRows(library: string, firstLength: number): Promise<Row[]> {
  // The end of E0001's row and the start of E0002's.
  const marker = Buffer.alloc(12);
  marker.writeUInt32LE(firstLength, 0);
  marker.writeUInt32LE(2, 8);
  const data = await bytesAround(library, marker);
  let longest: Row[] = [];
  for (let at = data.indexOf(marker, LENGTH_IN_ROW); at >= 0; at = data.indexOf(marker, at + 1)) {
    const rows = readRows(data.subarray(at - LENGTH_IN_ROW));
    if (rows.length > longest.length) longest = rows;
  }
  return longest;
}

function readRows(data: Buffer): Row[] {
  const rows = new Map<number, Row>();
  for (let at = 0; at + ROW_BYTES <= data.length; at += ROW_BYTES) {
    const number = data.readUInt32LE(at);
    if (number < 1 || number > 9999 || rows.has(number)) break;
    rows.set(number, { code: rustcCode(number), length: data.readUInt32LE(at + LENGTH_IN_ROW) });
  }
  return [...rows.values()];
}

/** Two codes with the same text share one copy, which throws every later cut off until `answers` has the second. */
function cutByLengths(
  rows: readonly Row[],
  texts: Buffer,
  answers: ReadonlyMap<string, EntryRecord | null>,
): { records: EntryRecord[]; stuckAt?: number } {
  const records: EntryRecord[] = [];
  let start = 0;
  for (const [index, { code, length }] of rows.entries()) {
    const text = texts.toString("utf8", start, start + length);
    const answer = answers.get(code);
    // What follows the table can look like one more row.
    if (answer === null) break;
    if (!answer && !text.endsWith("\n")) return { records, stuckAt: index };
    records.push(answer ?? { code, text });
    if (!answer || answer.text === text) start += length;
  }
  return { records };
}

/** In older compilers each text follows its code's name, and the codes that have no text come last, in a run. */
function cutAtLabels(texts: string): EntryRecord[] {
  const unexplained = /\n((?:E\d{4}){2,})/.exec(texts);
  if (!unexplained) return [];
  const pieces = `E0001${texts.slice(0, unexplained.index + 1)}`.split(/(?<=\n)(?=E\d{4}[^ .,:])/);
  return [...pieces, ...(unexplained[1]?.match(/E\d{4}/g) ?? [])].map((piece) => ({
    code: piece.slice(0, 5),
    text: piece.slice(5),
  }));
}
