import type { Cause, Guide } from "./guide";
import { parsePattern, type Pattern } from "../diagnosis/wording-patterns";

interface Section {
  title: string;
  lines: string[];
  patterns: Pattern[];
}

const READING = "Further reading";
const DIRECTIVE = /^<!-- (\w+): (.+) -->$/;
const LINK = /^- \[([^\]]+)\]\((https:\/\/[^)\s]+)\)$/;

/** Reads the format of docs/writing-guides.md. A guide with `faults` is not fit to ship. */
export function parseGuide(id: string, text: string): { guide: Guide; faults: string[] } {
  const head: Section = { title: "", lines: [], patterns: [] };
  const sections: Section[] = [];
  const descriptions: string[] = [];
  const faults: string[] = [];
  const chosen: Pick<Guide, "byStory"> = {};
  let inFence = false;
  for (const line of text.split("\n")) {
    const section = sections.at(-1) ?? head;
    const [, directive, value = ""] = DIRECTIVE.exec(line) ?? [];
    if (line.startsWith("```")) inFence = !inFence;
    if (inFence) section.lines.push(line);
    else if (line.startsWith("# ") && !head.title) head.title = line.slice(2).trim();
    else if (line.startsWith("## ")) sections.push({ title: line.slice(3).trim(), lines: [], patterns: [] });
    else if (directive === "when") section.patterns.push(parsePattern(value));
    else if (directive === "chosen" && value === "by a story") chosen.byStory = true;
    else if (directive === "search") descriptions.push(value);
    else if (line.startsWith("<!--")) faults.push(`"${line}" is neither a "when" nor a "search" line`);
    else section.lines.push(line);
  }

  const links = sections.find(({ title }) => title === READING)?.lines.filter(Boolean) ?? [];
  const guide: Guide = {
    id,
    title: head.title,
    summary: head.lines.filter(Boolean).join(" "),
    patterns: head.patterns,
    ...chosen,
    causes: sections.filter(({ title }) => title !== READING).map(causeOf),
    reading: links.flatMap((line) => {
      const [, title, url] = LINK.exec(line) ?? [];
      return title && url ? [{ title, url }] : [];
    }),
    descriptions,
  };
  if (inFence) faults.push("a fence is left open");
  if (guide.reading.length < links.length) faults.push(`a line under "${READING}" is not a link`);
  return { guide, faults: [...faults, ...missingParts(guide).map((part) => `it has no ${part}`)] };
}

function causeOf({ title, lines, patterns }: Section): Cause {
  return { title, markdown: lines.join("\n").trim(), patterns };
}

function missingParts(guide: Guide): string[] {
  const present = {
    title: guide.title,
    summary: guide.summary,
    cause: guide.causes.length,
    '"search" line': guide.descriptions.length,
    [`link under "${READING}"`]: guide.reading.length,
    '"when" line above its first cause, which a guide with no code needs':
      /^E\d{4}$/.test(guide.id) || guide.patterns.length || guide.byStory,
  };
  return Object.entries(present).flatMap(([part, value]) => (value ? [] : [part]));
}
