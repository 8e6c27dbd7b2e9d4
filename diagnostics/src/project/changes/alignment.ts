import { diffArrays } from "diff";
import type { Span } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import { groupedBy } from "../../syntax/grouping";
import { filesThatDiffer } from "./version";

interface Piece extends Span {
  text: string;
}

/** Text that is in both versions. */
interface Kept {
  was: Span;
  now: Span;
}

/** Past this many differences, lines are matched by their text alone. */
const MOST_DIFFERENCES = 2000;

/** Where the old text stands in the new one, also when it went to another file. */
export class Alignment {
  private readonly differing: Set<string>;
  private readonly kept: Kept[] = [];
  private readonly byFile: Record<keyof Kept, Map<string, Kept[]>>;

  constructor(was: Sources, now: Sources) {
    this.differing = new Set(filesThatDiffer(was, now));
    const hunks = [...this.differing].flatMap((file) => this.keep(linesOf(was, file), linesOf(now, file)));
    const moved = this.keepMoved(
      hunks.flatMap(([gone]) => gone),
      hunks.flatMap(([, come]) => come),
    );
    const wordsOf = (lines: readonly Piece[]): Piece[] => lines.filter((line) => !moved.has(line)).flatMap(wordsIn);
    for (const [gone, come] of hunks) this.keep(wordsOf(gone), wordsOf(come));
    this.byFile = {
      was: groupedBy(this.kept, (each) => each.was.file),
      now: groupedBy(this.kept, (each) => each.now.file),
    };
  }

  /** Where a word of the old text is now, unless it is gone. */
  forth(word: Span): Span | undefined {
    return this.across(word, "was", "now");
  }

  /** Where a word of the new text was, unless it is new. */
  back(word: Span): Span | undefined {
    return this.across(word, "now", "was");
  }

  private across({ file, start, end }: Span, from: keyof Kept, to: keyof Kept): Span | undefined {
    if (!this.differing.has(file)) return { file, start, end };
    const kept = this.byFile[from].get(file)?.find((each) => each[from].start <= start && end <= each[from].end);
    const shift = kept ? kept[to].start - kept[from].start : 0;
    return kept && { file: kept[to].file, start: start + shift, end: end + shift };
  }

  /** Records what the two lists share, and gives the hunks in which they differ. */
  private keep(was: Piece[], now: Piece[]): [Piece[], Piece[]][] {
    const texts = (pieces: Piece[]): string[] => pieces.map(({ text }) => text);
    const parts = diffArrays(texts(was), texts(now), { maxEditLength: MOST_DIFFERENCES });
    if (!parts) return [[was, now]];
    const hunks: [Piece[], Piece[]][] = [[[], []]];
    let [old, current] = [0, 0];
    for (const { added, removed, count } of parts) {
      const gone = added ? [] : was.slice(old, (old += count));
      const come = removed ? [] : now.slice(current, (current += count));
      if (added || removed) {
        const [before, after] = hunks.pop() ?? [[], []];
        hunks.push([before.concat(gone), after.concat(come)]);
      } else {
        gone.forEach((piece, at) => this.kept.push({ was: piece, now: come[at] ?? piece }));
        hunks.push([[], []]);
      }
    }
    return hunks;
  }

  /** A line that went from one place and came to another is the same line. */
  private keepMoved(gone: readonly Piece[], come: readonly Piece[]): Set<Piece> {
    const moved = new Set<Piece>();
    const arrivals = groupedBy(come, ({ text }) => text);
    for (const [text, lines] of groupedBy(gone, (line) => line.text)) {
      const partners = arrivals.get(text) ?? [];
      if (partners.length !== lines.length || !/\w/.test(text)) continue;
      lines.forEach((was, at) => this.kept.push({ was, now: partners[at] ?? was }));
      for (const line of [...lines, ...partners]) moved.add(line);
    }
    return moved;
  }
}

function linesOf(sources: Sources, file: string): Piece[] {
  return piecesOf({ file, start: 0, text: sources.read(file) ?? "" }, /\S(?:.*\S)?/g);
}

function wordsIn(line: Piece): Piece[] {
  return piecesOf(line, /(?:r#)?\p{ID_Continue}+|\S/gu);
}

function piecesOf({ file, start, text }: Omit<Piece, "end">, pattern: RegExp): Piece[] {
  return Array.from(text.matchAll(pattern), ({ 0: piece, index }) => {
    return { file, start: start + index, end: start + index + piece.length, text: piece };
  });
}
