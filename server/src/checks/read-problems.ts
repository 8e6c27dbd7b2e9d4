import { existsSync } from "node:fs";
import path from "node:path";
import { distinctProblems, errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader, type RustcDiagnostic } from "../../../diagnostics/src/compiler/rustc-json";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { canonicalPath } from "../system/files";
import { LIMITS } from "../system/limits";
import { fromFolder } from "./paths";

/** One `--remap-path-prefix`. */
export interface Remap {
  from: string;
  to: string;
}

/** Where the compiler ran. */
export interface CompilerPlace {
  directory: string;
  remaps?: readonly Remap[];
  /** From a path in a mirror back to the user's file. */
  original?: (file: string) => string;
  /** The same for the paths within a text. */
  asOriginal?: (text: string) => string;
}

/** From a file name in the compiler's output to the user's file. */
export function fileResolver(place: CompilerPlace): (name: string) => string {
  const resolved = new Map<string, string>();
  return (name) => {
    const known = resolved.get(name);
    if (known !== undefined) return known;
    const real = canonicalPath(beforeRemapping(place, name));
    const file = place.original?.(real) ?? real;
    resolved.set(name, file);
    return file;
  };
}

/** A remapped name does not show that it is one, so the file that exists is taken. */
function beforeRemapping({ directory, remaps = [] }: CompilerPlace, name: string): string {
  const plain = fromFolder(directory, name);
  const fitting = remaps.filter(({ to }) => name.startsWith(to));
  if (fitting.length === 0) return plain;
  const undone = fitting.map(({ from, to }) => path.resolve(directory, path.join(from || ".", name.slice(to.length))));
  const candidates = path.isAbsolute(name) ? [...undone, plain] : [plain, ...undone];
  return candidates.find((file) => existsSync(file)) ?? plain;
}

export function readProblems(
  sources: Sources,
  place: CompilerPlace,
  diagnostics: readonly RustcDiagnostic[],
): Problem[] {
  return diagnostics.flatMap(problemReader(sources, place));
}

/** Gives the problem that a diagnostic stands for, or none. */
export function problemReader(sources: Sources, place: CompilerPlace): (diagnostic: RustcDiagnostic) => Problem[] {
  const reader = new ProblemReader(sources, fileResolver(place));
  const { asOriginal = (text) => text } = place;
  return (diagnostic) => {
    const problem = reader.read(diagnostic);
    if (!problem) return [];
    return [{ ...problem, message: asOriginal(problem.message), rendered: asOriginal(problem.rendered) }];
  };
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
