/** From 0, with the character in UTF-16 units, as in the Language Server Protocol. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** From 1, with the column in code points, as rustc counts. */
export interface CompilerPosition {
  line: number;
  column: number;
}

export const BYTE_ORDER_MARK = "\uFEFF";

/** The text as rustc reads it. Lines and columns are the same as in the saved text. */
export function cleanText(saved: string): string {
  return (saved.startsWith(BYTE_ORDER_MARK) ? saved.slice(1) : saved).replaceAll("\r\n", "\n");
}

/** Maps offsets in `cleanText(saved)` to offsets in `saved`. */
export function savedOffsets(saved: string): (offset: number) => number {
  const mark = saved.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const afterDroppedReturn = [0];
  for (let at = saved.indexOf("\r\n"); at >= 0; at = saved.indexOf("\r\n", at + 2)) {
    afterDroppedReturn.push(at - mark - afterDroppedReturn.length + 2);
  }
  return (offset) => offset + mark + lastAtOrBefore(afterDroppedReturn, offset);
}

/** Converts between offsets, editor positions and compiler positions in one clean text. */
export class LineIndex {
  private readonly editorLines: number[];
  private readonly compilerLines: number[];

  constructor(readonly text: string) {
    this.compilerLines = lineStarts(text, /\n/g);
    // A lone CR ends a line for an editor, but not for rustc.
    this.editorLines = text.includes("\r") ? lineStarts(text, /[\r\n]/g) : this.compilerLines;
  }

  get lineCount(): number {
    return this.editorLines.length;
  }

  /** An editor line, from 0, without its line end. */
  lineText(line: number): string {
    return this.text.slice(...this.bounds(this.editorLines, line));
  }

  positionAt(offset: number): Position {
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    const line = lastAtOrBefore(this.editorLines, clamped);
    return { line, character: clamped - (this.editorLines[line] ?? 0) };
  }

  offsetAt(position: Position): number {
    const [start, end] = this.bounds(this.editorLines, position.line);
    return Math.min(start + Math.max(0, position.character), end);
  }

  rangeOf(span: { start: number; end: number }): Range {
    return { start: this.positionAt(span.start), end: this.positionAt(span.end) };
  }

  compilerPositionAt(offset: number): CompilerPosition {
    const line = lastAtOrBefore(this.compilerLines, offset);
    return { line: line + 1, column: Array.from(this.text.slice(this.compilerLines[line], offset)).length + 1 };
  }

  offsetAtCompilerPosition(position: CompilerPosition): number {
    const [start, end] = this.bounds(this.compilerLines, position.line - 1);
    let offset = start;
    for (let column = 1; column < position.column && offset < this.text.length && offset <= end; column++) {
      offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  }

  private bounds(starts: readonly number[], line: number): [number, number] {
    if (line < 0) return [0, 0];
    const next = starts[line + 1];
    return [starts[line] ?? this.text.length, next === undefined ? this.text.length : next - 1];
  }
}

function lineStarts(text: string, lineEnd: RegExp): number[] {
  const starts = [0];
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

function lastAtOrBefore(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A text as an editor holds it. Some editors keep the byte-order mark, and count it as a character. */
export class EditorText {
  readonly clean: string;
  private readonly mark: number;
  private lazyIndex: LineIndex | undefined;

  constructor(readonly held: string) {
    this.clean = cleanText(held);
    this.mark = held.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  get index(): LineIndex {
    return (this.lazyIndex ??= new LineIndex(this.clean));
  }

  offsetAt({ line, character }: Position): number {
    return this.index.offsetAt({ line, character: line === 0 ? character - this.mark : character });
  }

  positionAt(offset: number): Position {
    const { line, character } = this.index.positionAt(offset);
    return { line, character: line === 0 ? character + this.mark : character };
  }

  rangeOf(span: { start: number; end: number }): Range {
    return { start: this.positionAt(span.start), end: this.positionAt(span.end) };
  }
}
