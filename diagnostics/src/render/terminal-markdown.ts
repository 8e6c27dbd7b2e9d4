import { exampleOf } from "../registry/examples";
import { splitFences, type Fence } from "../registry/fences";
import { withoutControls } from "./plain-text";
import { painter, type Paint, type Tone } from "./terminal-style";

/** An explanation for a terminal. Prose keeps its author's lines; examples are indented and labelled. */
export function terminalMarkdown(markdown: string, colour: boolean): string {
  const paint = painter(colour);
  const blocks = splitFences(withoutControls(markdown).replaceAll("\r", "")).map((segment) =>
    segment.kind === "fence" ? fenceText(segment, paint) : proseText(segment.text, paint, colour),
  );
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function proseText(markdown: string, paint: Paint, colour: boolean): string {
  const lines = trimBlankLines(markdown.split("\n")).map((line) => {
    const heading = /^#{1,6} +/.exec(line);
    if (heading && colour) return paint("bold", line.slice(heading[0].length));
    return line
      .split(/(`[^`]+`|\*\*[^*`]+\*\*)/)
      .map((piece, index) => {
        const marked = piece.startsWith("`") ? "cyan" : "bold";
        return paint(index % 2 === 0 ? "plain" : marked, piece);
      })
      .join("");
  });
  return lines.join("\n");
}

function fenceText(fence: Fence, paint: Paint): string {
  const { lines, caption, tone } = fence.attributes.isRust
    ? shownExample(fence)
    : { lines: fence.body.split("\n"), caption: "", tone: "dim" as const };
  const rows = trimBlankLines(lines).map((line) => `${paint(tone, "│")} ${paint("plain", line)}`.trimEnd());
  if (rows.length === 0) return "";
  return [...(caption ? [paint(tone, caption)] : []), ...rows].map((row) => `${fence.indent}  ${row}`).join("\n");
}

function shownExample(fence: Fence): { lines: string[]; caption: string; tone: Tone } {
  const { source, hiddenLines, expect, codes, warns } = exampleOf(fence);
  const hidden = new Set(hiddenLines);
  const lines = source.split("\n").filter((_, number) => !hidden.has(number));
  if (warns) return { lines, caption: "! warns", tone: "yellow" };
  if (expect === "pass") return { lines, caption: "✓ compiles", tone: "green" };
  if (expect === "ignore") return { lines, caption: "· not checked", tone: "dim" };
  return { lines, caption: codes.length > 0 ? `✗ fails with ${codes.join(", ")}` : "✗ fails", tone: "red" };
}

function trimBlankLines(lines: readonly string[]): string[] {
  const hasText = (line: string): boolean => line.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}
