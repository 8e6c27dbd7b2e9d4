import path from "node:path";
import { LineIndex } from "../../../../../diagnostics/src/compiler/positions";
import type { Problem, Span } from "../../../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../../../diagnostics/src/compiler/sources";
import { isManifest } from "../../paths";
import { fileResolver, placelessProblem, type CompilerPlace } from "../../read-problems";
import { causeOf, type CargoRefusal } from "./cargo-failure";

const ABOUT_A_MANIFEST =
  /Cargo\.toml|manifest|failed to select a version|no matching package|cyclic package dependency|failed to load source for dependency|does not (have|contain) (that|these|this) feature/;
const DEPENDENCY = [
  /failed to select a version for (?:the requirement )?`([\w-]+)/,
  /no matching package (?:named|found\s+searched package name:) `([\w-]+)/,
  /(?:dependency|inheriting|failed to get) `([\w-]+)`/,
];

/**
 * cargo's refusal of a manifest, at the line that it is about. Undefined when it refused something else.
 * @param place `directory` is where cargo ran
 * @param manifests the likeliest first
 */
export function manifestProblem(
  refusal: CargoRefusal,
  place: CompilerPlace,
  sources: Pick<Sources, "read">,
  manifests: readonly string[],
): Problem | undefined {
  if (refusal.isFromBuild || refusal.lacksNetwork || !ABOUT_A_MANIFEST.test(refusal.text)) return undefined;
  const text = place.asOriginal?.(refusal.text) ?? refusal.text;
  const span = markedSpan(refusal.text, place, sources) ?? dependencySpan(text, sources, manifests);
  if (!span) return undefined;
  const problem = placelessProblem("error", causeOf(text).replace(/ \([^()]*:\d+\)$/, ""), text);
  const details = text
    .split("\n")
    .slice(1)
    .filter((line) => /^\s*(package|required by|available|help|note|candidate)/.test(line));
  return {
    ...problem,
    ...new LineIndex(sources.read(span.file) ?? "").compilerPositionAt(span.start),
    file: span.file,
    span,
    labels: [{ ...span, text: "", primary: true }],
    notes: details.map((line) => ({ level: "note", message: line.trim(), labels: [] })),
  };
}

function markedSpan(text: string, place: CompilerPlace, sources: Pick<Sources, "read">): Span | undefined {
  const [, name, line, column] = /^ *--> (.+):(\d+):(\d+)$/m.exec(text) ?? [];
  const file = name && fileResolver(place)(name);
  const source = file && isManifest(file) ? sources.read(file) : undefined;
  if (!file || source === undefined) return undefined;
  const start = new LineIndex(source).offsetAtCompilerPosition({ line: Number(line), column: Number(column) });
  return { file, start, end: Math.min(start + 1, source.length) };
}

/** The dependency's name in the manifest that cargo speaks of, or else that manifest's start. */
function dependencySpan(text: string, sources: Pick<Sources, "read">, manifests: readonly string[]): Span | undefined {
  const isNamed = (file: string): boolean => text.includes(file) || text.includes(`(${path.dirname(file)})`);
  const likeliest = [...manifests.filter(isNamed), ...manifests];
  const name = DEPENDENCY.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
  for (const file of name ? likeliest : []) {
    const entry = new RegExp(`(?<=^\\s*|dependencies\\.|package\\s*=\\s*")${name}(?=\\s*[=.\\]"])`, "m");
    const found = entry.exec(sources.read(file) ?? "");
    if (found) return { file, start: found.index, end: found.index + found[0].length };
  }
  return likeliest[0] ? { file: likeliest[0], start: 0, end: 0 } : undefined;
}
