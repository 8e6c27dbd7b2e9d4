import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import type { EntryRecord } from "../../../diagnostics/src/registry/entry-record";

/** Raise it when records change in shape, or when indexing would find other ones. */
export const INDEX_FORMAT = 1;

const HEADER_BYTES = 4096;

export type Part = "codes" | "lints";

/** What a file was indexed from. */
export interface Provenance {
  /** The whole of `rustc -vV`. */
  version: string;
  release: string;
  /** The optional parts of the toolchain that gave text, such as `clippy`. */
  components: string[];
}

interface Header extends Provenance {
  format: number;
  bytes: number;
}

/**
 * One indexed part of a toolchain, as a file: a header, then a line for each record with its code
 * and a checksum. So one record can be found and trusted without parsing the others.
 */
export class IndexFile {
  private records: EntryRecord[] | undefined;

  private constructor(
    readonly provenance: Provenance,
    readonly bytes: Buffer,
  ) {}

  static of(provenance: Provenance, records: readonly EntryRecord[]): IndexFile {
    const lines = records.map((record) => {
      const json = JSON.stringify(record);
      return `\n${record.code}\t${checksum(json)}\t${json}`;
    });
    const body = `${lines.join("")}\n`;
    const header: Header = { format: INDEX_FORMAT, ...provenance, bytes: Buffer.byteLength(body) };
    return new IndexFile(provenance, Buffer.from(JSON.stringify(header) + body));
  }

  /** Undefined when the file is missing, cut short, or in another format. */
  static read(file: string): IndexFile | undefined {
    try {
      const bytes = readFileSync(file);
      const provenance = parseHeader(bytes, bytes.length);
      return provenance && new IndexFile(provenance, bytes);
    } catch {
      return undefined;
    }
  }

  /** `covers`, from the start of the file alone. */
  static fileCovers(file: string, wanted: Provenance): boolean {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(file, "r");
      const start = Buffer.alloc(HEADER_BYTES);
      readSync(descriptor, start);
      const provenance = parseHeader(start, fstatSync(descriptor).size);
      return provenance !== undefined && new IndexFile(provenance, start).covers(wanted);
    } catch {
      return false;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** True when indexing that toolchain would add nothing. */
  covers(wanted: Provenance): boolean {
    const { version, components } = this.provenance;
    return version === wanted.version && wanted.components.every((component) => components.includes(component));
  }

  /** Undefined also for a damaged record. */
  find(code: string): EntryRecord | undefined {
    const start = this.bytes.indexOf(`\n${code}\t`) + 1;
    return start > 0 ? parseLine(this.bytes.toString("utf8", start, this.bytes.indexOf("\n", start))) : undefined;
  }

  /** The records that are not damaged. */
  all(): readonly EntryRecord[] {
    return (this.records ??= this.lines().flatMap((line) => parseLine(line) ?? []));
  }

  isIntact(): boolean {
    return this.lines().every((line) => parseLine(line)) && this.bytes.at(-1) === "\n".charCodeAt(0);
  }

  private lines(): string[] {
    return this.bytes.toString("utf8").split("\n").slice(1, -1);
  }
}

function parseHeader(start: Buffer, fileSize: number): Provenance | undefined {
  const end = start.indexOf("\n");
  const { format, bytes, version, release, components } = JSON.parse(start.toString("utf8", 0, end)) as Header;
  const isWhole = format === INDEX_FORMAT && bytes === fileSize - end;
  return isWhole && Array.isArray(components) ? { version, release, components } : undefined;
}

function parseLine(line: string): EntryRecord | undefined {
  const [code, sum, json] = line.split("\t");
  const record = json !== undefined && sum === checksum(json) ? (JSON.parse(json) as EntryRecord) : undefined;
  return record?.code === code ? record : undefined;
}

/** FNV-1a. Loading node:crypto would take longer than the rest of `errata explain`. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}
