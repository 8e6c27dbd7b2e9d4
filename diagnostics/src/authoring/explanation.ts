import { LineIndex } from "../compiler/positions";
import { splitFences, type Fence, type Segment } from "../registry/fences";
import type { Place } from "../registry/formats/registry";
import { fileOffset, type Body, type Stretch } from "../registry/formats/registry-file";
import { locate, type Location } from "./finding";

/** A long explanation, with the way from its lines back to the file that holds it. */
export class Explanation {
  readonly segments: Segment[];
  readonly fences: Fence[];
  private lineIndex?: LineIndex;

  constructor(readonly body: Body) {
    this.segments = splitFences(body.markdown);
    this.fences = this.segments.filter((segment) => segment.kind === "fence");
  }

  /** Where lines of the Markdown, from 0, stand in the file, without the last line's end. */
  stretchOf(line: number, endLine = line): Stretch {
    // `splitFences` ends lines at line feeds alone, as the compiler does.
    const lines = (this.lineIndex ??= new LineIndex(this.body.markdown.replaceAll("\r", " ")));
    return {
      start: fileOffset(this.body, lines.offsetAt({ line, character: 0 })),
      end: fileOffset(this.body, lines.offsetAt({ line: endLine, character: Infinity })),
    };
  }
}

/** Where to underline an entry: its code, or the first line of its page. */
export function headOf({ file, declaration }: Place): Location {
  const { name } = declaration;
  return locate(file, name.end > name.start ? name : { start: 0, end: file.lines.lineText(0).length });
}
