import { rustcCode } from "../../../diagnostics/src/registry/codes";
import type { EntryRecord } from "../../../diagnostics/src/registry/entry-record";
import { bytesAround } from "./binaries";

/** A row is a code's number, the address of its text, and the text's length: 64 bits each. */
const ROW_BYTES = 24;
const LENGTH_IN_ROW = 16;

/**
 * All explanations, cut out of the compiler's library, where they lie back to back in the order of
 * a table that gives their codes. Nothing promises that layout, so the caller must check the result against the compiler.
 *
 * @param texts the library from the start of the first explanation on
 * @param first that explanation, which is E0001's
 */
export async function readLibraryTable(library: string, texts: Buffer, first: string): Promise<EntryRecord[]> {
  const firstLength = Buffer.byteLength(first);
  const isLabelled = texts.toString("latin1", firstLength, firstLength + 5) === "E0002";
  return isLabelled ? cutAtLabels(texts.toString()) : cutByLengths(library, texts, firstLength);
}

async function cutByLengths(library: string, texts: Buffer, firstLength: number): Promise<EntryRecord[]> {
  // The end of E0001's row and the start of E0002's.
  const marker = Buffer.alloc(12);
  marker.writeUInt32LE(firstLength, 0);
  marker.writeUInt32LE(2, 8);
  const data = await bytesAround(library, marker);
  let longest: EntryRecord[] = [];
  for (let at = data.indexOf(marker, LENGTH_IN_ROW); at >= 0; at = data.indexOf(marker, at + 1)) {
    const records = readRows(data.subarray(at - LENGTH_IN_ROW), texts);
    if (records.length > longest.length) longest = records;
  }
  return longest;
}

function readRows(rows: Buffer, texts: Buffer): EntryRecord[] {
  const records = new Map<number, EntryRecord>();
  for (let row = 0, start = 0; row + ROW_BYTES <= rows.length; row += ROW_BYTES) {
    const number = rows.readUInt32LE(row);
    const end = start + rows.readUInt32LE(row + LENGTH_IN_ROW);
    const isNewCode = number >= 1 && number <= 9999 && !records.has(number);
    if (!isNewCode || end === start || texts[end - 1] !== "\n".charCodeAt(0)) break;
    records.set(number, { code: rustcCode(number), text: texts.toString("utf8", start, end) });
    start = end;
  }
  return [...records.values()];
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
