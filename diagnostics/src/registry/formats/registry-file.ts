import type { LineIndex } from "../../compiler/positions";

/** Offsets in a file's clean text. */
export interface Stretch {
  start: number;
  end: number;
}

/** A long explanation, and where it stands in its file. */
export interface Body extends Stretch {
  markdown: string;
  /** Only for a string with escapes: the file offset of each unit of `markdown`. */
  offsets?: number[];
}

/** One place where a registry file registers, explains or withdraws a code. */
export interface Declaration extends Stretch {
  code: string;
  /**
   * page: a whole `E0001.md`; long: `E0001: r##"…"##`; included: `E0001: include_str!("…")`;
   * paired: `E0001: 0001`; numbered: `0001`; short: `E0001`; removed: `// E0001`;
   * damaged: registered, with a text that cannot be read.
   */
  form: "page" | "long" | "included" | "paired" | "numbered" | "short" | "removed" | "damaged";
  /** The code as written. Empty for a page, whose code is its file's name. */
  name: Stretch;
  /** The comment beside it. */
  note: string;
  body?: Body;
  /** The path in `include_str!`. */
  include?: string;
  /** Where its comma would go, for an entry that has none. */
  missingComma?: number;
}

export interface Damage extends Stretch {
  code: string | null;
  message: string;
}

export interface FileContents {
  declarations: Declaration[];
  damage: Damage[];
  /** Each macro call, from its name to its closing bracket. */
  macros: Stretch[];
}

export interface RegistryFile extends FileContents {
  path: string;
  lines: LineIndex;
}

export function fileOffset(body: Body, markdownOffset: number): number {
  return body.offsets ? (body.offsets[markdownOffset] ?? body.end) : body.start + markdownOffset;
}

export function contains(stretch: Stretch, offset: number): boolean {
  return stretch.start <= offset && offset <= stretch.end;
}
