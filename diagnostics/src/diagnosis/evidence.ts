import type { Label, Problem, Span } from "../compiler/problem";
import { readCompilerOutput } from "../compiler/rendered-output";
import type { Sources } from "../compiler/sources";
import { parseType, type Type } from "../syntax/type";

/** Something that the compiler said. `groups` are those of the pattern that found it. */
export interface Remark {
  text: string;
  groups: (string | undefined)[];
  place: Span | null;
}

export interface Clue extends Remark {
  place: Span;
  primary: boolean;
  macro?: string;
  /** For a suggestion, the text that it puts at the place. */
  replacement?: string;
}

/** No sentence of the compiler's is longer, and patterns need not be quick on those that are. */
const LONGEST_REMARK = 3000;

/**
 * What the compiler said about a problem, whoever relayed it. Its JSON has labels and notes; rust-analyzer
 * makes labels of notes that have a place, adds the others to the message, and may drop the primary label.
 */
export class Evidence {
  readonly code: string | null;
  readonly message: string;
  private readonly clues: Clue[];
  private allRemarks: Remark[] | undefined;

  constructor(
    private readonly problem: Problem,
    readonly primary: Span,
    private readonly sources: Sources,
  ) {
    this.code = problem.code;
    this.message = problem.message.split("\n", 1)[0]?.slice(0, LONGEST_REMARK) ?? "";
    const clue = ({ file, start, end, text, primary, ...rest }: Label): Clue => {
      return { text: text.slice(0, LONGEST_REMARK), groups: [], place: { file, start, end }, primary, ...rest };
    };
    const inNotes = problem.notes.flatMap(({ message, labels }) => [
      ...labels.filter((label) => label.primary).map((label) => ({ ...label, text: message, primary: false })),
      ...labels.filter((label) => label.text || !label.primary).map((label) => ({ ...label, primary: false })),
    ]);
    const inSuggestions = problem.suggestions.flatMap(({ message, edits }) =>
      edits.map((edit) => ({ ...edit, text: message, primary: false, replacement: edit.text })),
    );
    this.clues = [...problem.labels, ...inNotes, ...inSuggestions]
      .filter(({ file }) => file === primary.file || sources.isEditable(file))
      .map(clue);
  }

  /** What was said about a place in the user's code, in the compiler's order. */
  all(pattern: RegExp): Clue[] {
    return matching(this.clues, pattern);
  }

  find(pattern: RegExp): Clue | undefined {
    return this.all(pattern)[0];
  }

  /** Where the compiler's drawing has a label. rust-analyzer relays a note's place, and none of the labels under it. */
  drawnPlace(label: string, file: string): Span | undefined {
    const rows = this.problem.rendered.split("\n");
    const at = rows.findIndex((row) => row.includes(`- ${label}`) || row.includes(`^ ${label}`));
    const underline = /[-^]+(?= \w)/.exec(rows[at] ?? "");
    const line = Number(/^ *(\d+) \|/.exec(rows[at - 1] ?? "")?.[1]);
    const marked = underline && rows[at - 1]?.slice(underline.index, underline.index + underline[0].length);
    const lines = this.sources.read(file)?.split("\n") ?? [];
    const column = marked ? (lines[line - 1]?.indexOf(marked) ?? -1) : -1;
    if (!marked || column < 0) return undefined;
    const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column);
    return { file, start, end: start + marked.length };
  }

  /** Like `find`, but not about the primary span. */
  secondary(pattern: RegExp): Clue | undefined {
    return this.all(pattern).find((clue) => !clue.primary);
  }

  /** The places that a note underlines without a word, as it does a function's parameters. */
  unlabelled(): Clue[] {
    return this.clues.filter(({ text, primary }) => text === "" && !primary);
  }

  /** What was said anywhere, with a place or without. */
  said(pattern: RegExp): Remark | undefined {
    return this.find(pattern) ?? this.remarks(pattern)[0];
  }

  /** The same remark can come twice: once as data, and once from the rendered text. */
  remarks(pattern: RegExp): Remark[] {
    const { message, notes, rendered } = this.problem;
    this.allRemarks ??= [
      ...(readCompilerOutput(rendered)[0]?.notes ?? []).map((note) => note.message),
      ...notes.map((note) => note.message),
      ...message.split("\n"),
    ].map((text) => ({ text: text.slice(0, LONGEST_REMARK), groups: [], place: null }));
    return matching(this.allRemarks, pattern);
  }

  /** The message's first capture for `pattern`. */
  named(pattern: RegExp): string | undefined {
    return pattern.exec(this.message)?.[1];
  }

  /** The groups of the first remark that matches, as types. */
  types(pattern: RegExp): (Type | undefined)[] {
    return this.said(pattern)?.groups.map((text) => (text === undefined ? undefined : parseType(text))) ?? [];
  }

  /** The code that matching suggestions would write. rust-analyzer quotes it at the end of their text. */
  suggested(pattern: RegExp): string[] {
    return this.all(pattern).flatMap(({ replacement, text }) => replacement ?? /: `([^]+)`$/.exec(text)?.[1] ?? []);
  }

  /** The user's code that the compiler points at. */
  textAt({ file, start, end }: Span): string {
    return this.sources.read(file)?.slice(Math.max(0, start), end) ?? "";
  }

  /** The macro call that the primary span was followed out to. */
  get macro(): string | undefined {
    return this.clues.find((clue) => clue.primary)?.macro;
  }
}

function matching<T extends Remark>(remarks: readonly T[], pattern: RegExp): T[] {
  return remarks.flatMap((remark) => {
    const match = pattern.exec(remark.text);
    return match ? [{ ...remark, groups: match.slice(1) }] : [];
  });
}

/** The pieces of a remark that are in backticks. */
export function quotedIn(text: string): string[] {
  return text.split("`").filter((_, index) => index % 2 === 1);
}
