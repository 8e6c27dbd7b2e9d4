import type { Declaration, Stretch } from "./registry-file";

/** `// E0006, // merged with E0005`, but not a sentence that starts with a code. */
const COMMENTED_OUT = /^(\s*(?:\/\/|\/\*|\*)\s*|\s*)([A-Z]{1,8}\d{4})(?=\s*(?:[,:]|\/\/|\*\/|$))/;
const CONTINUED = /^\s*\/\/\s+\/\/(.*)/;

/** The entries that have been commented out in a stretch of comments. */
export function removedCodes(text: string, comments: Stretch): Declaration[] {
  const removed: Declaration[] = [];
  let start = comments.start;
  let inBlock = false;
  for (const line of text.slice(start, comments.end).split("\n")) {
    const end = start + line.length;
    const content = line.trimStart();
    inBlock ||= content.startsWith("/*");
    const [head = "", lead = "", code] = (inBlock || content.startsWith("//") ? COMMENTED_OUT.exec(line) : null) ?? [];
    const previous = removed.at(-1);
    const continued = previous?.end === start - 1 ? CONTINUED.exec(line)?.[1] : undefined;
    if (code) {
      const name = { start: start + lead.length, end: start + head.length };
      removed.push({ code, form: "removed", start, end, name, note: noteIn(line.slice(head.length)) });
    } else if (previous && continued !== undefined) {
      Object.assign(previous, { end, note: `${previous.note} ${continued.trim()}` });
    }
    inBlock &&= !line.includes("*/");
    start = end + 1;
  }
  return removed;
}

function noteIn(rest: string): string {
  const note = rest.replace(/\*\/.*/, "").replace(/^[\s,:]*(?:\/\/)?/, "");
  // The first line of a long entry that was commented out whole says nothing.
  return /^(?:r#*"|include_str!|\d{4},?\s*$)/.test(note) ? "" : note.trim();
}

/** Where the blanks and comments that start at `from` end. */
export function endOfTrivia(text: string, from: number): number {
  const piece = /\s+|\/\/[^\n]*|\/\*/y;
  const nesting = /\/\*|\*\/|$/g;
  let at = from;
  for (;;) {
    piece.lastIndex = at;
    const found = piece.exec(text)?.[0];
    if (!found) return at;
    nesting.lastIndex = at += found.length;
    for (let depth = found === "/*" ? 1 : 0; depth > 0 && at < text.length; at = nesting.lastIndex) {
      depth += nesting.exec(text)?.[0] === "/*" ? 1 : -1;
    }
  }
}
