// What the outline leaves in the source, since it is long and rarely asked for.
import type { Span } from "../../compiler/problem";
import type { Found } from "./resolution";

type Located = Pick<Found, "package" | "item">;

const LONGEST_DEFINITION = 2000;

/** The item's name in its source. */
export function placeOf({ package: library, item }: Located): Span {
  const file = library.fileOf(item);
  const name = /^[\w#]*/.exec(library.read(file)?.slice(item.at, item.at + 200) ?? "")?.[0] ?? "";
  return { file, start: item.at, end: item.at + name.length };
}

/** The documentation comments above it, without their slashes. */
export function documentationOf({ package: library, item }: Located): string {
  const lines = (library.read(library.fileOf(item)) ?? "").slice(0, item.at).split("\n").slice(0, -1);
  const isDoc = (line: string): boolean => /^\s*\/\/\//.test(line);
  const top = lines.findLastIndex((line) => !/^\s*\/\//.test(line) && /^\s*$|[;{}]\s*$/.test(line));
  return lines
    .slice(top + 1)
    .filter(isDoc)
    .map((line) => line.replace(/^\s*\/\/\/ ?/, ""))
    .join("\n");
}

/** From its name up to its body or semicolon: `get<T: Default>(&self, key: &str) -> T`. */
export function signatureOf(found: Located): string {
  return /^[^{;]*/.exec(definitionOf(found))?.[0].trim() ?? "";
}

/** From its name on, as far as a short function reaches. */
export function definitionOf({ package: library, item }: Located): string {
  return library.read(library.fileOf(item))?.slice(item.at, item.at + LONGEST_DEFINITION) ?? "";
}
