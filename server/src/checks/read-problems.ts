import path from "node:path";
import { distinctProblems, errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader, type RustcDiagnostic } from "../../../diagnostics/src/compiler/rustc-json";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { canonicalPath } from "../system/files";
import { LIMITS } from "../system/limits";

/** Where the compiler ran. `original` maps a path in a mirror back to the user's file. */
export interface CompilerPlace {
  directory: string;
  original?: (file: string) => string;
}

/** From a file name in the compiler's output to the user's file. */
export function fileResolver(place: CompilerPlace): (name: string) => string {
  const resolved = new Map<string, string>();
  return (name) => {
    const known = resolved.get(name);
    if (known !== undefined) return known;
    // Joined by hand: `path.join` would drop a `..` that follows a link.
    const real = canonicalPath(path.isAbsolute(name) ? name : `${place.directory}${path.sep}${name}`);
    const file = place.original?.(real) ?? real;
    resolved.set(name, file);
    return file;
  };
}

export function problemReader(sources: Sources, place: CompilerPlace): ProblemReader {
  return new ProblemReader(sources, fileResolver(place));
}

export function readProblems(
  sources: Sources,
  place: CompilerPlace,
  diagnostics: readonly RustcDiagnostic[],
): Problem[] {
  const reader = problemReader(sources, place);
  return diagnostics.flatMap((diagnostic) => reader.read(diagnostic) ?? []);
}

export function placelessProblem(level: Problem["level"], message: string, rendered = message): Problem {
  return {
    code: null,
    level,
    message,
    file: "",
    line: 1,
    column: 1,
    span: null,
    labels: [],
    notes: [],
    suggestions: [],
    rendered,
  };
}

/** Errors first, each once. Past the limit the rest are cut, and a last warning says so. */
export function withinLimit(problems: readonly Problem[]): Problem[] {
  const distinct = distinctProblems(problems);
  const ordered = [...errorsOf(distinct), ...distinct.filter((problem) => problem.level !== "error")];
  if (ordered.length <= LIMITS.problemsPerCheck) return ordered;
  const notice = `Only the first ${LIMITS.problemsPerCheck} of ${ordered.length} problems are shown. Fix some and check again.`;
  return [...ordered.slice(0, LIMITS.problemsPerCheck), { ...placelessProblem("warning", notice), cut: true }];
}
