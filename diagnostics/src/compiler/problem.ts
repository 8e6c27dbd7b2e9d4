/**
 * A stretch of one file. Offsets count UTF-16 units in the file's clean text: no byte-order mark,
 * and LF for every CRLF (see `cleanText`).
 */
export interface Span {
  file: string;
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Label extends Span {
  /** Empty when the compiler only underlines. */
  text: string;
  primary: boolean;
  /** Set when the span was inside a macro and has been followed out to this call, e.g. `vec!`. */
  macro?: string;
}

export interface Note {
  level: "note" | "help" | "warning";
  message: string;
  labels: Label[];
}

export type Applicability = "MachineApplicable" | "MaybeIncorrect" | "HasPlaceholders" | "Unspecified";

/** One way to change the code; its edits belong together. */
export interface Suggestion {
  message: string;
  applicability: Applicability;
  edits: Edit[];
}

export interface Problem {
  /** `E0382`, `unused_mut`, `clippy::needless_return`, or null. */
  code: string | null;
  level: "error" | "warning";
  message: string;
  /** Empty when the problem has no place, as with a missing linker. */
  file: string;
  /** From 1, as the compiler prints it. */
  line: number;
  /** From 1, in code points. */
  column: number;
  /** The primary span. Null when the problem has no place or its file cannot be read. */
  span: Span | null;
  labels: Label[];
  notes: Note[];
  suggestions: Suggestion[];
  /** The compiler's own text, without colour. */
  rendered: string;
  /** The root file of the crate that was being compiled, in a project that can have several. */
  crate?: string;
  /** What Errata found out beyond the compiler, such as who pulls in two versions of a crate. */
  finding?: string;
  /** Set on the notice that ends a list which was cut short. */
  cut?: true;
}

export function errorsOf(problems: readonly Problem[]): Problem[] {
  return problems.filter((problem) => problem.level === "error");
}

/** Equal for the copies that come from a file checked for two targets, or a macro expanded twice. */
export function problemKey(problem: Problem): string {
  // The compiler writes a type's path only if it knows a namesake, as it may in the test build alone.
  const message = problem.message.replace(/\b[a-z_]\w*::(?=\w)/g, "");
  return JSON.stringify([problem.file, problem.line, problem.column, problem.code, message]);
}

export function distinctProblems(problems: readonly Problem[]): Problem[] {
  const byKey = new Map<string, Problem>();
  for (const problem of problems) {
    const key = problemKey(problem);
    if (!byKey.has(key)) byKey.set(key, problem);
  }
  return [...byKey.values()];
}

/** Whether two problems have one code and one message, wherever they are. */
export function saysTheSame(a: Problem, b: Problem): boolean {
  return a.code === b.code && a.message === b.message;
}

/** The places that the compiler marks, without what it says of them. */
export function placesOf({ labels }: Problem): (Span & { primary: boolean })[] {
  return labels;
}
