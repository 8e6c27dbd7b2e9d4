import { LITERAL, maskCommentsAndStrings } from "./rust-text";

/**
 * An example as rustdoc compiles it: unused code is allowed, crate attributes and `extern crate`
 * stay on top, and the rest goes into `fn main` unless the example has its own.
 */
export function wholeProgram(source: string): string {
  const allowUnused = "#![allow(unused)]\n";
  const masked = maskCommentsAndStrings(source);
  if (hasMain(masked)) return `${allowUnused}${source.trimEnd()}\n`;
  const split = endOfHeader(masked);
  const header = split === 0 ? "" : `${source.slice(0, split)}\n`;
  const body = indented(source.slice(split), masked.slice(split));
  // rustdoc's sign that the example uses `?`.
  const result = masked.trimEnd().endsWith("(())") ? " -> Result<(), impl core::fmt::Debug>" : "";
  return `${allowUnused}${header}fn main()${result} {\n${body}\n}\n`;
}

/** A `main` inside a module or a function is not the program's. */
function hasMain(masked: string): boolean {
  let depth = 0;
  for (const [token] of masked.matchAll(/[{}]|\bfn\s+main\b/g)) {
    if (token === "{") depth++;
    else if (token === "}") depth--;
    else if (depth <= 0) return true;
  }
  return false;
}

/** The end of the crate attributes and `extern crate` items that the example starts with. */
function endOfHeader(masked: string): number {
  const item = /\s*(?:(#!?)\[|(?:pub\s+)?extern\s+crate\s[^;]*;)/y;
  let end = 0;
  for (let match = item.exec(masked); match; match = item.exec(masked)) {
    if (match[1]) item.lastIndex = endOfAttribute(masked, item.lastIndex);
    // An outer attribute belongs to whatever follows it.
    if (match[1] !== "#") end = item.lastIndex;
  }
  if (end === 0) return 0;
  const lineEnd = masked.indexOf("\n", end);
  return lineEnd >= 0 && masked.slice(end, lineEnd).trim() === "" ? lineEnd : end;
}

function endOfAttribute(masked: string, from: number): number {
  let at = from;
  for (let depth = 1; depth > 0 && at < masked.length; at++) {
    if (masked[at] === "[") depth++;
    else if (masked[at] === "]") depth--;
  }
  return at;
}

/** A line that continues a string is left alone, since blanks would change what the string says. */
function indented(text: string, masked: string): string {
  const indent = (start: string, at: number): string => (start && masked[at] === LITERAL ? start : `${start}    `);
  return text
    .replace(/(?:^|\n)(?=[^\n])/g, indent)
    .replace(/^\n+/, "")
    .trimEnd();
}
