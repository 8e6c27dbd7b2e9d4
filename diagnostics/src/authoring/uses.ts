import { isCodeAt } from "../compiler/code-mentions";
import { LineIndex } from "../compiler/positions";
import { prefixOf } from "../registry/formats/registry";
import { contains, type Stretch } from "../registry/formats/registry-file";
import { LITERAL, maskCommentsAndStrings } from "../registry/rust-text";
import type { Location } from "./finding";

/** A code written outside the registry's own declarations. */
export interface Use extends Location {
  code: string;
  /**
   * emitted: the compiler's source names it; quoted: a string there holds a code that may as well be
   * rustc's; mentioned: a comment, a test or a document speaks of it.
   */
  role: "emitted" | "quoted" | "mentioned";
}

export interface Scan {
  prefixes: readonly string[];
  /** True for Rust that is part of the compiler itself. */
  isSource: boolean;
  /** Registry macros in the file. A code in there is only mentioned. */
  macros: readonly Stretch[];
}

const CONTEXT = 64;

export function findUses(file: string, whole: string, { prefixes, isSource, macros }: Scan): Use[] {
  // This passes over other text far faster than `isCodeAt`, which then has the last word.
  const candidates = [...whole.matchAll(new RegExp(`(?:${prefixes.join("|")})\\d\\d\\d\\d`, "g"))];
  // Nothing after the last code can change a place or a role.
  const text = whole.slice(0, (candidates.at(-1)?.index ?? 0) + 2 * CONTEXT);
  const uses: Use[] = [];
  let lines: LineIndex | undefined;
  let masked: string | undefined;
  let macro = 0;
  for (const { 0: code, index: start } of candidates) {
    const end = start + code.length;
    if (!isCodeAt(text, start)) continue;
    while ((macros[macro]?.end ?? Infinity) <= start) macro++;
    const next = macros[macro];
    const isDeclared = next !== undefined && contains(next, start);
    const mask = isSource && !isDeclared ? (masked ??= maskCommentsAndStrings(text))[start] : " ";
    lines ??= new LineIndex(text);
    uses.push({ code, file, range: lines.rangeOf({ start, end }), role: roleOf(code, mask) });
  }
  return uses;
}

function roleOf(code: string, mask: string | undefined): Use["role"] {
  if (mask === " ") return "mentioned";
  return mask === LITERAL && prefixOf(code) === "E" ? "quoted" : "emitted";
}
