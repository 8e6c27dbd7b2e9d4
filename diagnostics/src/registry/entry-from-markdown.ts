import type { Entry } from "./entry";
import { exampleOf } from "./examples";
import { splitFences, type Segment } from "./fences";

/** The first line of a retired code's explanation. */
export const RETIRED_NOTE = "#### Note: this error code is no longer emitted by the compiler.";

const LONGEST_TITLE = 200;
/** Only the start of a paragraph can matter to a title. */
const OPENING_LENGTH = 1000;
const RETIRED = /\bno longer (?:emitted|produced)\b/i;
/** Lines that lead into an example, and say nothing about the error. */
const LEAD_IN = /^(?:erroneous code examples?|examples?(?: of erroneous code)?|for example):?$/i;

export function entryFromMarkdown(code: string, markdown: string): Entry {
  if (markdown.trim() === "") {
    return { code, title: "This code has no long explanation.", status: "unexplained", markdown, examples: [] };
  }
  const segments = splitFences(markdown);
  const paragraphs = openingParagraphs(segments);
  const opening = paragraphs.slice(0, paragraphs[0]?.startsWith("#") ? 2 : 1);
  const status = opening.some(isRetirementNote) ? "retired" : "active";
  const examples = segments.flatMap((part) => (part.kind === "fence" && part.attributes.isRust ? exampleOf(part) : []));
  return { code, title: titleOf(paragraphs) ?? code, status, markdown, examples };
}

/** As far as the one that gives the title. */
function openingParagraphs(segments: readonly Segment[]): string[] {
  const paragraphs: string[] = [];
  for (const segment of segments) {
    const more = paragraphsOf(segment);
    for (const paragraph of more) paragraphs.push(paragraph);
    if (more.some(isTelling)) break;
  }
  return paragraphs;
}

function isTelling(paragraph: string): boolean {
  return !paragraph.startsWith("#") && !LEAD_IN.test(paragraph) && !isRetirementNote(paragraph);
}

/** A heading is a paragraph of its own, with or without blank lines around it. */
function paragraphsOf(segment: Segment): string[] {
  if (segment.kind === "fence") return [];
  const spaced = segment.text.split("\n").map((line) => (/^#{1,6} /.test(line) ? `\n${line}\n` : line.trim()));
  return spaced
    .join("\n")
    .split("\n\n")
    .map((paragraph) => paragraph.trim().slice(0, OPENING_LENGTH).replace(/\s+/g, " "))
    .filter(Boolean);
}

function isRetirementNote(paragraph: string): boolean {
  return /^[#*_ ]*(?:note\b|this (?:error|code)\b)/i.test(paragraph) && RETIRED.test(firstSentence(paragraph));
}

function titleOf(paragraphs: readonly string[]): string | undefined {
  const paragraph = paragraphs.find(isTelling) ?? paragraphs[0];
  if (paragraph === undefined) return undefined;
  const opening = paragraph
    .slice(0, 5 * LONGEST_TITLE)
    .replace(/^#+ (?:Note: )?(.?)/, (_, letter: string) => letter.toUpperCase());
  const sentence = firstSentence(withoutMarkup(opening)).replace(/:$/, ".");
  if (sentence.length <= LONGEST_TITLE) return sentence;
  const cut = sentence.slice(0, LONGEST_TITLE).replace(/ \S*$|[\ud800-\udbff]$/, "");
  return `${cut}${cut.split("`").length % 2 === 0 ? "`" : ""}…`;
}

/** Leaves plain text, with backticks around code. */
function withoutMarkup(text: string): string {
  const markup =
    /`[^`]*`|\[((?:`[^`]*`|[^[\]`])+)\](?:\([^()]*\)|\[[^[\]]*\])?|\*{1,2}(\w[^*`]*)\*{1,2}|\b_([a-z ]+)_\b/g;
  return text.replace(
    markup,
    (whole, link?: string, starred?: string, lined?: string) => link ?? starred ?? lined ?? whole,
  );
}

function firstSentence(text: string): string {
  let inCode = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "`") inCode = !inCode;
    if (inCode || text[at] !== "." || text[at + 1] !== " ") continue;
    if (!/(?:\be\.g|\bi\.e|\betc|\bvs|\.\.)$/.test(text.slice(Math.max(0, at - 4), at))) return text.slice(0, at + 1);
  }
  return text;
}
