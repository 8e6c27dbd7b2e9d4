import type { Edit, Span } from "../../compiler/problem";
import type { Rewrite } from "../../fixes/changes/mending";

/** Where a stretch of the result came from: it is a copy of `from`, or new text in its place. */
interface Segment {
  start: number;
  from: Span | undefined;
  isCopy: boolean;
}

/** Writes text with rewrites in it, and remembers where each part came from. */
export class Rendering {
  text = "";
  /** The outermost rewrites, as edits. */
  readonly edits: Edit[] = [];
  private readonly segments: Segment[] = [];
  private readonly used = new Set<Rewrite>();

  /** @param rewrites by file, in the order of `inNestingOrder` */
  constructor(private readonly rewrites: ReadonlyMap<string, readonly Rewrite[]>) {}

  write(text: string, from?: Span, isCopy = false): void {
    if (text) this.segments.push({ start: this.text.length, from, isCopy });
    this.text += text;
  }

  /** Of two rewrites that overlap and do not nest, the later is left out. */
  copy(span: Span, read: (span: Span) => string, isOutermost = true): void {
    const plain = (start: number, end: number): void => {
      const from = { file: span.file, start, end };
      this.write(read(from), from, true);
    };
    const all = this.rewrites.get(span.file) ?? [];
    let done = span.start;
    for (let at = firstFrom(all, span.start); (all[at]?.start ?? Infinity) <= span.end; at++) {
      const rewrite = all[at] as Rewrite;
      if (rewrite.start < done || rewrite.end > span.end || this.used.has(rewrite)) continue;
      this.used.add(rewrite);
      plain(done, rewrite.start);
      const { length } = this.text;
      for (const piece of rewrite.pieces) {
        if (typeof piece === "string") this.write(piece, rewrite);
        else if (piece.start < piece.end) this.copy(piece, read, false);
      }
      const { file, start, end } = rewrite;
      const text = isOutermost ? this.text.slice(length) : undefined;
      if (text !== undefined && text !== read(rewrite)) this.edits.push({ file, start, end, text });
      done = end;
    }
    plain(done, span.end);
  }

  /** The user's text that a stretch of the result stands for. */
  back({ start, end }: Span): Span | undefined {
    const [first, last] = [this.segmentAt(start), this.segmentAt(Math.max(start, end - 1))];
    if (!first?.from || !last?.from || first.from.file !== last.from.file) return undefined;
    const from = first.from.start + (first.isCopy ? start - first.start : 0);
    const to = last.isCopy ? last.from.start + end - last.start : last.from.end;
    return { file: first.from.file, start: Math.min(from, to), end: Math.max(from, to) };
  }

  private segmentAt(offset: number): Segment | undefined {
    return this.segments[firstFrom(this.segments, offset + 1) - 1];
  }
}

function firstFrom(sorted: readonly { start: number }[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle]?.start ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each once, and each before those that it holds. */
export function inNestingOrder(rewrites: readonly Rewrite[]): Rewrite[] {
  const keyOf = ({ file, start, end, pieces }: Rewrite): string =>
    JSON.stringify([
      file,
      start,
      end,
      pieces.map((piece) => (typeof piece === "string" ? piece : [piece.start, piece.end])),
    ]);
  const isInsertion = ({ start, end }: Rewrite): number => Number(start === end);
  const holdsText = ({ pieces }: Rewrite): number => Number(pieces.some((piece) => typeof piece !== "string"));
  return [...new Map(rewrites.map((rewrite) => [keyOf(rewrite), rewrite])).values()].sort(
    (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end || holdsText(b) - holdsText(a),
  );
}
