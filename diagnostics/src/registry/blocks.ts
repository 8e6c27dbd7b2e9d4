import { caveatOf } from "./caveats";
import type { Example } from "./entry";
import { exampleOf } from "./examples";
import { outdent, splitFences, type Fence, type Segment } from "./fences";

export type Block = { kind: "prose"; markdown: string } | ExampleBlock;

export interface ExampleBlock extends Example {
  kind: "example";
  caveat?: string;
}

const LINK_DEFINITION = /^ {0,3}\[([^[\]]+)\]:(?:[ \t]*\n)?[ \t]*\S.*$/gm;
const LONGEST_DEFINITION = 2000;

/** Rust examples, and the prose between them. Each piece of prose can be rendered by itself. */
export function blocksOf(markdown: string): Block[] {
  const segments = splitFences(markdown);
  const definitions = linkDefinitions(segments);
  const blocks: Block[] = [];
  let prose: string[] = [];
  let indent = 0;
  const endProse = (): void => {
    const text = leaveListItem(prose.join("\n"), indent).replace(/^\n+/, "").trimEnd();
    if (text !== "") blocks.push({ kind: "prose", markdown: withDefinitions(text, definitions) });
    prose = [];
  };
  for (const segment of segments) {
    if (segment.kind === "fence" && segment.attributes.isRust) {
      endProse();
      blocks.push(exampleBlock(segment));
      indent = segment.indent.length;
    } else {
      prose.push(segment.kind === "prose" ? segment.text.replace(LINK_DEFINITION, "") : segment.text);
    }
  }
  endProse();
  return blocks;
}

function exampleBlock(fence: Fence): ExampleBlock {
  const example = exampleOf(fence);
  const caveat = caveatOf(example.source, fence.attributes.reason);
  return { kind: "example", ...example, ...(caveat ? { caveat } : {}) };
}

/** The rest of a list item that an example has cut in two would otherwise read as indented code. */
function leaveListItem(text: string, indent: number): string {
  const lines = text.split("\n");
  const end = lines.findIndex((line) => /^\S/.test(line));
  return lines.map((line, number) => (end < 0 || number < end ? outdent(line, indent) : line)).join("\n");
}

function linkDefinitions(segments: readonly Segment[]): Map<string, string> {
  const found = segments.flatMap((part) => (part.kind === "prose" ? [...part.text.matchAll(LINK_DEFINITION)] : []));
  const usable = found.filter(([definition]) => definition.length <= LONGEST_DEFINITION);
  // The first definition of a label wins.
  return new Map(usable.reverse().map(([definition, label = ""]) => [labelKey(label), definition]));
}

/** `[label]: address` usually stands at the very end, in another block than the links that use it. */
function withDefinitions(text: string, definitions: ReadonlyMap<string, string>): string {
  const labels = [...text.matchAll(/\[([^[\]]+)\]/g)].map(([, label = ""]) => labelKey(label));
  const used = [...new Set(labels)].flatMap((label) => definitions.get(label) ?? []);
  return used.length > 0 ? `${text}\n\n${used.join("\n")}` : text;
}

function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase();
}
