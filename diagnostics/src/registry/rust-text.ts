/** Stands for each unit of a string or character literal in masked text. */
export const LITERAL = "\u0001";

/**
 * Text of the same length in which comments are blanks and literals are `LITERAL`, line ends inside
 * them included, so that what remains can be searched for brackets and keywords. Examples are often
 * broken on purpose, and are not worth loading a parser for.
 */
export function maskCommentsAndStrings(source: string): string {
  const opener = /\/\/|\/\*|\b[bc]?r#{0,255}"|"|'(?:\\.[^'\n]{0,8}|[^\\'\n])'/gu;
  const parts: string[] = [];
  let done = 0;
  for (let match = opener.exec(source); match; match = opener.exec(source)) {
    const end = endOf(source, match[0], opener.lastIndex);
    parts.push(source.slice(done, match.index), (match[0].startsWith("/") ? " " : LITERAL).repeat(end - match.index));
    opener.lastIndex = done = end;
  }
  return parts.join("") + source.slice(done);
}

function endOf(source: string, opening: string, from: number): number {
  if (opening.startsWith("'")) return from;
  if (opening === "/*") return endOfBlockComment(source, from);
  if (opening === '"') return endOfString(source, from);
  const closing = opening === "//" ? "\n" : `"${opening.replace(/[^#]/g, "")}`;
  const at = source.indexOf(closing, from);
  return at < 0 ? source.length : at + (opening === "//" ? 0 : closing.length);
}

function endOfString(source: string, from: number): number {
  for (let at = from; at < source.length; at += source[at] === "\\" ? 2 : 1) if (source[at] === '"') return at + 1;
  return source.length;
}

function endOfBlockComment(source: string, from: number): number {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const match = delimiter.exec(source);
    if (!match) return source.length;
    depth += match[0] === "/*" ? 1 : -1;
  }
  return delimiter.lastIndex;
}
