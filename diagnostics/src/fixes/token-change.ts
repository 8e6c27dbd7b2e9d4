import { applyChanges, editsByFile } from "../compiler/edits";
import type { Edit } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { surplus, tokensOf, type Token } from "../syntax/tokens";

/** What edits do to the tokens of the lines that they touch. Code that only moves is neither added nor removed. */
export interface TokenChange {
  before: Token[];
  after: Token[];
  added: Token[];
  removed: Token[];
}

export function tokenChange(edits: readonly Edit[], sources: Sources): TokenChange {
  const passages = [...editsByFile(edits)].flatMap(([file, group]) => touchedLines(sources.read(file) ?? "", group));
  const before = passages.flatMap((passage) => tokensOf(passage.before));
  const after = passages.flatMap((passage) => tokensOf(passage.after));
  const textOf = (token: Token): string => token.text;
  return { before, after, added: surplus(after, before, textOf), removed: surplus(before, after, textOf) };
}

function touchedLines(text: string, edits: readonly Edit[]): { before: string; after: string }[] {
  const runs: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const lineEnd = text.indexOf("\n", edit.end);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const last = runs.at(-1);
    if (last && edit.start <= last.end) {
      last.end = end;
      last.edits.push(edit);
    } else runs.push({ start: edit.start === 0 ? 0 : text.lastIndexOf("\n", edit.start - 1) + 1, end, edits: [edit] });
  }
  return runs.map(({ start, end, edits: within }) => {
    const before = text.slice(start, end);
    const shifted = within.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return { before, after: applyChanges(before, shifted) };
  });
}

/** The tokens with a space on each side of each, literals emptied, so that patterns can match whole tokens. */
export function outline(tokens: readonly Token[]): string {
  const shape = (token: Token): string => {
    if (token.kind === "comment") return token.text.startsWith("/*") ? "/**/" : "//";
    if (token.kind === "string") return /^"(\{[^{}]*\} ?)+"$|^"C"$/.test(token.text) ? '"{}"' : '""';
    return token.kind === "char" ? '""' : token.text;
  };
  return ` ${tokens.map(shape).join(" ")} `;
}

/** How many more matches of a global pattern the outline has after the change. */
export function growth(change: TokenChange, pattern: RegExp): number {
  const count = (tokens: readonly Token[]): number => outline(tokens).match(pattern)?.length ?? 0;
  return count(change.after) - count(change.before);
}

/** One word put for another that starts or ends alike, as `unwrap` for `unwarp`. */
export function isRespelling({ added, removed }: TokenChange): boolean {
  const [now, was] = [added[0], removed[0]];
  if (added.length !== 1 || removed.length !== 1 || now?.kind !== "word" || was?.kind !== "word") return false;
  const letters = (token: Token): string[] => Array.from(token.text.toLowerCase());
  return (
    surplus(letters(now), letters(was), String).length <= 2 && surplus(letters(was), letters(now), String).length <= 2
  );
}
