import type { Entry } from "./entry";
import { entryFromMarkdown } from "./entry-from-markdown";
import { splitFences, type Fence, type Segment } from "./fences";

/** What an index keeps of a code or a lint: the toolchain's own words, from which its entry is made. */
export interface EntryRecord {
  code: string;
  /** Markdown with fence attributes and hidden lines. Empty when the toolchain has none. */
  text: string;
  lint?: LintFacts;
}

export interface LintFacts {
  /** The line in `-W help`. */
  meaning: string;
  /** Absent for a group, and for the old name of a renamed lint. */
  level?: string;
  groups?: string[];
  members?: string[];
  /** The lint's settings in clippy.toml, as Markdown. */
  configuration?: string;
  /** The edition that the examples are written in, unless they name one. */
  edition?: string;
}

const LEVELS: Record<string, string> = {
  allow: "It is off by default.",
  warn: "It warns by default.",
  deny: "It is an error by default.",
  forbid: "It is always an error.",
};

export function entryOf({ code, text, lint }: EntryRecord): Entry {
  if (!lint) return entryFromMarkdown(code, text);
  const meaning = asSentence(lint.meaning);
  const parts = [
    text === "" ? meaning : withRunnableExamples(text, code, lint),
    lint.members?.map((member) => `- \`${member}\``).join("\n"),
    lint.configuration && `### Configuration\n\n${lint.configuration}`,
    lint.level && `### Level\n\n${levelText(code, lint.level, lint.groups ?? [])}`,
  ];
  const markdown = `${parts.flatMap((part) => part?.trimEnd() || []).join("\n\n")}\n`;
  const entry = entryFromMarkdown(code, markdown);
  return { ...entry, title: meaning || entry.title, status: lint.level || lint.members ? "active" : "retired" };
}

function asSentence(meaning: string): string {
  // A first word such as `impl` or `x.len()` may be code, and keeps its case.
  const capitalised = meaning.replace(/^(?!impl |fn |mut )[a-z](?=[a-z-]*[ ,])/, (letter) => letter.toUpperCase());
  return meaning === "" || /[.?!]$/.test(meaning) ? capitalised : `${capitalised}.`;
}

function levelText(code: string, level: string, groups: readonly string[]): string {
  const names = groups.map((group) => `\`${group}\``).join(", ");
  const change = level === "allow" ? `\`#[warn(${code})]\` turns it on` : `\`#[allow(${code})]\` turns it off`;
  return [LEVELS[level], names && `It is part of ${names}.`, level !== "forbid" && `${change} for one item.`]
    .filter(Boolean)
    .join(" ");
}

/** Gives each example its edition, and a hidden line that turns the lint on, so that a check shows it. */
function withRunnableExamples(text: string, code: string, lint: LintFacts): string {
  const segments = splitFences(text);
  const offending = offendingExamples(segments);
  const rewrite = (fence: Fence): string => {
    const [opening = "", ...rest] = fence.text.split("\n");
    const { reason } = fence.attributes;
    const edition = lint.edition && !fence.attributes.edition ? `edition${lint.edition}` : "";
    const warns = offending.has(fence) && !fence.attributes.compileFail && "warns";
    const info =
      [fence.info.split("(")[0]?.trim() || "rust", edition, warns].filter(Boolean).join(",") +
      (reason ? ` (${reason})` : "");
    const isOn = fence.body.includes(`(${code})]`) || (lint.level === "deny" && !code.includes("::"));
    const turnOn = isOn ? [] : [`${fence.indent}# #![warn(${code})]`];
    return [opening.slice(0, fence.indent.length + fence.marker.length) + info, ...turnOn, ...rest].join("\n");
  };
  return segments
    .map((segment) => (segment.kind === "fence" && segment.attributes.isRust ? rewrite(segment) : segment.text))
    .join("\n");
}

/** A page shows the bad code first under its "Example" heading. The next words, such as "Use instead:", lead to the good. */
function offendingExamples(segments: readonly Segment[]): Set<Segment> {
  const offending = new Set<Segment>();
  let state: "elsewhere" | "awaiting" | "among them" = "elsewhere";
  for (const segment of segments) {
    if (segment.kind === "fence") {
      if (state === "elsewhere" || !segment.attributes.isRust) continue;
      offending.add(segment);
      state = "among them";
    } else if (/^#+ Examples?\b/m.test(segment.text) && offending.size === 0) {
      state = "awaiting";
    } else if (state === "among them" && segment.text.trim() !== "") {
      state = "elsewhere";
    }
  }
  return offending;
}
