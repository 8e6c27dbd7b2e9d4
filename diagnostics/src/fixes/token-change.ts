import { diffArrays } from "diff";
import { applyChanges, editsByFile } from "../compiler/edits";
import type { Edit } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { isManifest } from "../project/manifest/manifest";
import { surplus, tokensOf, type Token } from "../syntax/tokens";

/** A token of the text before the edits, or after them, with its place in that text. */
export interface PlacedToken extends Token {
  file: string;
  end: number;
}

/** Neighbouring tokens that give way to others. */
export interface Hunk {
  removed: PlacedToken[];
  added: PlacedToken[];
  /** The first token after it, in the changed text. */
  next?: PlacedToken;
}

/** What edits do to the tokens of the lines of Rust that they touch. */
export interface TokenChange {
  before: PlacedToken[];
  after: PlacedToken[];
  hunks: Hunk[];
  /** Code that only moves is neither added nor removed. */
  added: PlacedToken[];
  removed: PlacedToken[];
}

type Passage = Pick<TokenChange, "before" | "after">;

export function tokenChange(edits: readonly Edit[], sources: Sources): TokenChange {
  const inCode = edits.filter(({ file }) => !isManifest(file));
  const passages = [...editsByFile(inCode)].flatMap(([file, group]) => touchedLines(file, sources, group));
  const hunks = passages.flatMap(hunksOf);
  const [come, gone] = [hunks.flatMap((hunk) => hunk.added), hunks.flatMap((hunk) => hunk.removed)];
  return {
    before: passages.flatMap((passage) => passage.before),
    after: passages.flatMap((passage) => passage.after),
    hunks,
    added: surplus(come, gone, ({ text }) => text),
    removed: surplus(gone, come, ({ text }) => text),
  };
}

function touchedLines(file: string, sources: Sources, edits: readonly Edit[]): Passage[] {
  const text = sources.read(file) ?? "";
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
  const placed = (lines: string, offset: number): PlacedToken[] =>
    tokensOf(lines).map((token) => {
      const start = token.start + offset;
      return { ...token, file, start, end: start + token.text.length };
    });
  let growthSoFar = 0;
  return runs.map(({ start, end, edits: within }) => {
    const before = text.slice(start, end);
    const shifted = within.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const after = applyChanges(before, shifted);
    const passage = { before: placed(before, start), after: placed(after, start + growthSoFar) };
    growthSoFar += after.length - before.length;
    return passage;
  });
}

function hunksOf({ before, after }: Passage): Hunk[] {
  const hunks: Hunk[] = [];
  let [old, now] = [0, 0];
  let open: Hunk | undefined;
  for (const { added, removed, count } of diffArrays(before, after, { comparator: (a, b) => a.text === b.text })) {
    if (added || removed) {
      if (!open) hunks.push((open = { removed: [], added: [] }));
      if (added) open.added = after.slice(now, now + count);
      else open.removed = before.slice(old, old + count);
    } else if (open) {
      open.next = after[now];
      open = undefined;
    }
    if (!added) old += count;
    if (!removed) now += count;
  }
  return hunks;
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

/** The one word that is put for another, where that is all that happens, in however many places. */
export function swappedWord({ hunks }: TokenChange): { was: PlacedToken; now: PlacedToken } | undefined {
  const [was, now] = [hunks[0]?.removed[0], hunks[0]?.added[0]];
  if (was?.kind !== "word" || now?.kind !== "word") return undefined;
  const isSwap = ({ removed, added }: Hunk): boolean =>
    outline(removed) === outline([was]) && outline(added) === outline([now]);
  return hunks.every(isSwap) ? { was, now } : undefined;
}
