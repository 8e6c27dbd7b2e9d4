// The patterns by which a guide claims an error.
import type { Problem } from "../compiler/problem";
import type { Diagnosis } from "./diagnosis";

/** Every term must hold. */
export type Pattern = Term[];

export interface Term {
  /** `said`: the message, labels and notes. `message`: the first line alone. `source`: the code that is quoted. */
  where: keyof Lines;
  /** Texts that follow one another on one line. */
  pieces: string[];
  negated: boolean;
}

interface Lines {
  said: string[];
  message: string[];
  source: string[];
}

const DUPLICATED = /(?:two|multiple) different versions of crate `([^`]{1,200})`/;
const SOURCE_LINE = /^ {0,12}(?:\d{1,9}|LL) \|/;

/** Reads `text {} text && !text && source: text`. Plain text keeps matching linear and guides readable. */
export function parsePattern(text: string): Pattern {
  return text.split(" && ").map((written) => {
    const [, negation, where = "said", rest = ""] = /^(!)?(?:(message|source): )?(.*)$/s.exec(written.trim()) ?? [];
    return { where: where as Term["where"], pieces: rest.split("{}").filter(Boolean), negated: Boolean(negation) };
  });
}

function linesOf(problem: Problem): Lines {
  const labels = [...problem.labels, ...problem.notes.flatMap((note) => note.labels)];
  const rendered = problem.rendered.split("\n");
  return {
    message: [problem.message],
    said: [
      problem.message,
      ...labels.map((label) => label.text),
      ...problem.notes.map((note) => note.message),
      // Cargo's notes, and labels in files that cannot be read, are only in the rendered text.
      ...rendered.filter((line) => !isSource(line)),
    ],
    source: rendered.filter(isSource),
  };
}

/** Measures patterns against one error: zero for no match, otherwise how much text was asked for, so the most specific wins. */
export function matchStrength({ problem }: Diagnosis): (pattern: Pattern) => number {
  const lines = linesOf(problem);
  const holds = (term: Term): boolean =>
    lines[term.where].some((line) => containsInOrder(line, term.pieces)) !== term.negated;
  return (pattern) =>
    pattern.every(holds) ? pattern.flatMap((term) => (term.negated ? [] : term.pieces)).join("").length : 0;
}

/** The crate that the compiler says is in the dependency graph more than once, whatever the error's kind. */
export function duplicatedCrate(problem: Problem): string | undefined {
  return linesOf(problem)
    .said.map((line) => DUPLICATED.exec(line)?.[1])
    .find(Boolean);
}

function isSource(line: string): boolean {
  return SOURCE_LINE.test(line);
}

function containsInOrder(line: string, pieces: readonly string[]): boolean {
  let from = 0;
  for (const piece of pieces) {
    const at = line.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return true;
}
