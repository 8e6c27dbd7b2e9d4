import { parseFenceAttributes, type FenceAttributes } from "./fence-attributes";

export type { FenceAttributes } from "./fence-attributes";

interface Lines {
  /** The first line, from 0. For a fence, the one with its opening backticks. */
  line: number;
  /** The last line, from 0. For a closed fence, the one with its closing backticks. */
  endLine: number;
  /** Those lines as written, with no final line end. */
  text: string;
}

export interface Prose extends Lines {
  kind: "prose";
}

export interface Fence extends Lines {
  kind: "fence";
  /** The blanks before the opening backticks. */
  indent: string;
  /** The opening backticks or tildes. */
  marker: string;
  /** What follows them, trimmed. */
  info: string;
  attributes: FenceAttributes;
  /** The lines inside, less the fence's indentation. Hidden lines keep their `# `. */
  body: string;
  /** True when the text ends before the fence is closed. */
  open: boolean;
}

export type Segment = Prose | Fence;

/** Every line is in exactly one segment, so their texts joined by line ends give `markdown` back. */
export function splitFences(markdown: string): Segment[] {
  const lines = markdown.split("\n");
  const segments: Segment[] = [];
  let proseStart = 0;
  const endProse = (end: number): void => {
    const text = lines.slice(proseStart, end).join("\n");
    if (end > proseStart) segments.push({ kind: "prose", line: proseStart, endLine: end - 1, text });
  };
  for (let line = 0; line < lines.length; line++) {
    const fence = fenceAt(lines, line);
    if (!fence) continue;
    endProse(line);
    segments.push(fence);
    line = fence.endLine;
    proseStart = line + 1;
  }
  endProse(lines.length);
  return segments;
}

export function fencesOf(markdown: string): Fence[] {
  return splitFences(markdown).filter((segment) => segment.kind === "fence");
}

/** Takes at most `width` blanks from the start of a line. */
export function outdent(line: string, width: number): string {
  return line.slice(Math.min(width, line.length - line.trimStart().length));
}

function fenceAt(lines: readonly string[], line: number): Fence | undefined {
  const first = lines[line] ?? "";
  const [opening, indent = "", marker = ""] = /^([ \t]*)(`{3,}|~{3,})/.exec(first) ?? [];
  if (opening === undefined) return undefined;
  const info = first.slice(opening.length).trim();
  // ```like this``` is inline code.
  if (marker.startsWith("`") && info.includes("`")) return undefined;
  let closing = line + 1;
  while (closing < lines.length && !closes(lines[closing] ?? "", indent, marker)) closing++;
  const open = closing === lines.length;
  const endLine = open ? closing - 1 : closing;
  const text = lines.slice(line, endLine + 1).join("\n");
  const inside = lines.slice(line + 1, closing).map((inner) => outdent(inner, indent.length));
  const attributes = parseFenceAttributes(info);
  return { kind: "fence", line, endLine, text, indent, marker, info, attributes, body: inside.join("\n"), open };
}

function closes(line: string, indent: string, marker: string): boolean {
  const content = line.trim();
  const depth = line.length - line.trimStart().length;
  return content.startsWith(marker) && /^(`+|~+)$/.test(content) && depth < indent.length + 4;
}
