import type { Problem } from "../compiler/problem";
import { readCompilerOutput } from "../compiler/rendered-output";
import type { Guide } from "../guides/guide";
import type { Entry } from "../registry/entry";
import { fencesOf, splitFences } from "../registry/fences";

/** Something that a compiler really said. */
export interface Message {
  headline: string;
  /** Its labels and notes, a line each. */
  details: string;
}

/** By code, or by the id of a guide. */
export type Messages = Readonly<Record<string, readonly Message[]>>;

export interface SearchDocument {
  code: string;
  title: string;
  /** Short statements of what the error is. */
  gist: string;
  /** The same in a learner's words. */
  descriptions: string;
  prose: string;
  messages: readonly Message[];
  /** How likely it is that someone meets this error at all. */
  weight: number;
}

export interface Corpus {
  entries: readonly Entry[];
  lints: readonly Entry[];
  guides: readonly Guide[];
  messages: Messages;
}

const WEIGHTS = { active: 1, unexplained: 0.7, retired: 0.45, removed: 0.3, lint: 0.55 };
/** A lint's first lines say what it finds. The rest of a thousand lints would triple the index. */
const LINT_PROSE_LENGTH = 300;
const HEADING_OR_ADDRESS = /^(?:#|\[[^\]]*\]: )/;

export function messageOf(problem: Problem): Message {
  const details = [...problem.labels.map(({ text }) => text), ...problem.notes.map(({ message }) => message)];
  return { headline: problem.message, details: [...new Set(details)].filter(Boolean).join("\n") };
}

/** Equal for messages that differ only in the code that they quote. */
export function shapeOf(headline: string): string {
  return headline.replace(/`[^`]*`/g, "``").trim();
}

export function documentsOf({ entries, lints, guides, messages }: Corpus): SearchDocument[] {
  const byCode = new Map<string, SearchDocument>();
  const add = (code: string, title: string, parts: Partial<SearchDocument>): SearchDocument => {
    const said = Object.hasOwn(messages, code) ? (messages[code] ?? []) : [];
    const document = { code, title, gist: title, descriptions: "", prose: "", messages: said, weight: 1, ...parts };
    byCode.set(code, document);
    return document;
  };
  for (const { code, title, markdown } of lints) {
    const gist = `${code.replace("clippy::", "").replaceAll("_", " ")}\n${title}`;
    add(code, title, {
      gist,
      prose: proseOf(markdown).slice(0, LINT_PROSE_LENGTH),
      messages: messagesQuotedIn(markdown, code),
      weight: WEIGHTS.lint,
    });
  }
  for (const { code, title, markdown, status } of entries) {
    add(code, title, { prose: proseOf(markdown), weight: WEIGHTS[status] });
  }
  for (const guide of guides) {
    // The guide to a code adds to its entry, and is not found without one.
    const document = guide.patterns.length > 0 ? add(guide.id, guide.title, {}) : byCode.get(guide.id);
    if (!document) continue;
    const phrases = guide.patterns.flat().map(({ pieces }) => pieces.join(" "));
    document.gist = [...new Set([document.gist, guide.title, ...phrases])].join("\n");
    document.descriptions = [guide.summary, ...guide.descriptions, ...guide.causes.map(({ title }) => title)].join(
      "\n",
    );
  }
  return [...byCode.values()];
}

/** The page of each of rustc's lints shows what its example produces. */
function messagesQuotedIn(markdown: string, lint: string): Message[] {
  const outputs = fencesOf(markdown).filter(({ attributes }) => !attributes.isRust);
  const problems = outputs.flatMap(({ body }) => readCompilerOutput(body));
  return problems.filter(({ code }) => code === lint).map(messageOf);
}

/** Examples give only their comments, since their names belong to nobody's error. */
function proseOf(markdown: string): string {
  const lines = splitFences(markdown).flatMap((segment) => {
    if (segment.kind === "prose") return segment.text.split("\n").filter((line) => !HEADING_OR_ADDRESS.test(line));
    if (!segment.attributes.isRust) return segment.body;
    return segment.body.split("\n").flatMap((line) => line.split("// ").slice(1));
  });
  return lines.join("\n");
}
