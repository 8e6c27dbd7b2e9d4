import type { Problem } from "../compiler/problem";

/** Every term must hold. */
export type Pattern = Term[];

export interface Term {
  /** `said`: the message, labels and notes. `message`: the first line alone. `source`: the code that is quoted. */
  where: keyof Evidence;
  /** Texts that follow one another on one line. */
  pieces: string[];
  negated: boolean;
}

export interface Evidence {
  said: string[];
  message: string[];
  source: string[];
}

const SOURCE_LINE = /^ {0,12}(?:\d{1,9}|LL) \|/;

/** Reads `text {} text && !text && source: text`. Plain text keeps matching linear and guides readable. */
export function parsePattern(text: string): Pattern {
  return text.split(" && ").map((written) => {
    const [, negation, where = "said", rest = ""] = /^(!)?(?:(message|source): )?(.*)$/s.exec(written.trim()) ?? [];
    return { where: where as Term["where"], pieces: rest.split("{}").filter(Boolean), negated: Boolean(negation) };
  });
}

export function evidenceOf(problem: Problem): Evidence {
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

/** Zero when the pattern does not match; otherwise how much text it asked for, so the most specific wins. */
export function matchStrength(pattern: Pattern, evidence: Evidence): number {
  const holds = (term: Term): boolean =>
    evidence[term.where].some((line) => containsInOrder(line, term.pieces)) !== term.negated;
  if (!pattern.every(holds)) return 0;
  return pattern.flatMap((term) => (term.negated ? [] : term.pieces)).join("").length;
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
