import type { Note, Problem } from "./problem";
import { ARROW, oldStyleCode, placeOnArrow, type Heading } from "./rendered-heading";

/** A quoted line of source, or a suggested change to one. */
const SOURCE_ROW = /^\s*(?:\d+|LL) +(?:[|│]|[-+~±](?: |$))/;
const LABEL_ROW = /^\s*(?:\|>?|[│‡]|╰╴|╭╴|├╴)/;
const OTHER_ROW = /^\s*(?:\.\.\.|…|::: |⸬ )/;
const UNDERLINES = /^[\s|^_\\/~+\u2500-\u257f-]*/;
const NOTE = /^(?:\s*[=╰├] (note|help|warning)|(note|help)): ?/;
const OLD_NOTE = /^\S.{0,300}?:\d+:\d+: \d+:\d+ (note|help): /;
export const CAUSE = "Caused by:";

/** True for a line of a source excerpt, which may quote anything, a heading included. */
export function isExcerptRow(line: string): boolean {
  return SOURCE_ROW.test(line) || LABEL_ROW.test(line) || OTHER_ROW.test(line) || ARROW.test(line);
}

export function startsNote(line: string): boolean {
  return NOTE.test(line) || OLD_NOTE.test(line);
}

export function diagnosticOf(heading: Heading, lines: readonly string[]): Problem {
  const body = lines.slice(1);
  const firstNote = body.findIndex(startsNote);
  const ownRows = firstNote < 0 ? body : body.slice(0, firstNote);
  const notes = notesOf(body);
  const oldCode = heading.place ? ownRows.map(oldStyleCode).find(Boolean) : null;
  return {
    code: heading.code ?? oldCode ?? lintNamedIn(notes) ?? lintUnderlinedIn(body),
    level: heading.level,
    message: heading.message,
    ...(heading.place ?? ownRows.map(placeOnArrow).find(Boolean) ?? { file: "", line: 1, column: 1 }),
    span: null,
    labels: [],
    notes,
    suggestions: [],
    rendered: `${lines.join("\n").trimEnd()}\n`,
  };
}

function notesOf(body: readonly string[]): Note[] {
  const notes: { level: string | undefined; lines: string[] }[] = [];
  /** How far the later lines of the last note are indented, or null when it has ended. */
  let indent: number | null = null;
  let inCause = false;
  for (const line of body) {
    const start = NOTE.exec(line) ?? OLD_NOTE.exec(line);
    if (line === CAUSE) {
      notes.push({ level: "note", lines: [] });
      [indent, inCause] = [2, true];
    } else if (start && !inCause) {
      notes.push({ level: start[1] ?? start[2], lines: [line.slice(start[0].length)] });
      indent = start[0].length;
    } else if (isExcerptRow(line) && !inCause) {
      const label = LABEL_ROW.test(line) ? line.replace(LABEL_ROW, "").replace(UNDERLINES, "") : "";
      const level = NOTE.exec(label);
      if (label) notes.push({ level: level?.[2], lines: [label.slice(level?.[0].length)] });
      indent = null;
    } else if (indent !== null) {
      notes.at(-1)?.lines.push(line.slice(Math.min(indent, line.length - line.trimStart().length)));
    } else if (/^[A-Za-z]/.test(line) && !/^\S+:\d+ /.test(line)) {
      notes.push({ level: "note", lines: [line] });
      indent = 0;
    }
  }
  return notes.map(({ level, lines }) => ({
    level: level === "help" || level === "warning" ? level : "note",
    message: lines.join("\n").trimEnd(),
    labels: [],
  }));
}

const LINT_NOTES = [
  /^`?#\[(?:warn|deny|forbid)\(([\w:]+)\)\]`? (?:\(part of|on by default|implied by)/,
  /^`(?:-[WDF]|--force-warn) ([\w:-]+)` implied by/,
  /^requested on the command line with `(?:-[WDF]|--force-warn) ([\w:-]+)`/,
];
const CLIPPY_LINK = /^for further information visit \S{0,200}rust-clippy\S{0,200}#(\w+)/;

function lintNamedIn(notes: readonly Note[]): string | undefined {
  for (const { message } of notes) {
    const name = LINT_NOTES.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
    if (name) return name.replaceAll("-", "_");
    const clippy = CLIPPY_LINK.exec(message)?.[1];
    if (clippy) return `clippy::${clippy}`;
  }
  return undefined;
}

/** A lint that an attribute turns on by its own name is only underlined there. */
function lintUnderlinedIn(body: readonly string[]): string | null {
  const note = body.findIndex((line) => /^note: (the )?lint level (is )?defined here/.test(line));
  const [source, underline] = note < 0 ? [] : body.slice(note + 3, note + 5);
  const marks = /\^+|━+/.exec(underline ?? "");
  const name = marks && source?.slice(marks.index, marks.index + marks[0].length);
  return name && /^[a-z][\w:]*$/.test(name) && name !== "warnings" ? name : null;
}
