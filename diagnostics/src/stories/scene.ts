import type { Span } from "../compiler/problem";
import type { SyntaxTrees } from "../syntax/syntax-trees";
import type { DiagnosisOf, Kind } from "../diagnosis/diagnosis";
import type { CodeWords } from "./code-words";
import type { Story } from "./story";

/** All that a story may be told from. */
export interface Scene {
  /** The file of the error. A place in another one is named with its file. */
  file: string;
  code: CodeWords;
  trees: SyntaxTrees;
}

/** For each kind of diagnosis that has a story, what tells it. */
export type Tellers = { [K in Kind]?: (scene: Scene, diagnosis: DiagnosisOf<K>) => Story | undefined };

/** A space and "on line 4". Nothing for a place on the same line as `previous`, which was just named. */
export function onLine({ code, file: own }: Scene, place: Span, previous?: Span): string {
  if (previous?.file === place.file && code.line(previous) === code.line(place)) return "";
  const file = place.file === own ? "" : ` of ${place.file.split(/[\\/]/).at(-1)}`;
  const macro = code.macroAround(place);
  return ` on line ${code.line(place)}${file}${macro ? ` (in \`${macro}!\`)` : ""}`;
}

/** The code in backticks, or the words that stand in for it. */
export function quoted(code: string | undefined, otherwise = ""): string {
  return code ? `\`${code}\`` : otherwise;
}

/** A clause as a sentence. */
export function sentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}

/** A function or method as a sentence names it, so that it is not taken for a variable: `len()`, `println!`. */
export function called(name: string | undefined, otherwise = ""): string {
  return quoted(name && (name.endsWith("!") ? name : `${name}()`), otherwise);
}

/** "a, b and c" */
export function listed(items: readonly string[], last: "and" | "or"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : (items[0] ?? "");
}
