import path from "node:path";

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'[^'\n]*'`;
/** By its text, since the manifest may not parse, and a trial must get it with its lines as they are. */
const PATH_ENTRY = new RegExp(
  String.raw`\b(?:path|workspace|build|(?:default-)?members)["']?\s*=\s*(?:${STRING}|\[[^\]]*\])`,
  "g",
);
const STRINGS = new RegExp(STRING, "g");

function valueOf(literal: string): string {
  const inner = literal.slice(1, -1);
  return literal.startsWith("'") ? inner : inner.replace(/\\(["\\])/g, "$1");
}

/** The values of its `path` keys: dependencies, patches and targets. */
export function pathsInManifest(text: string): string[] {
  const entries = (text.match(PATH_ENTRY) ?? []).filter((entry) => entry.startsWith("path"));
  return entries.flatMap((entry) => (entry.slice(entry.indexOf("=")).match(STRINGS) ?? []).map(valueOf));
}

/** The manifest with its absolute paths replaced, which would lead cargo out of a mirror. */
export function withPathsMoved(text: string, move: (absolute: string) => string): string {
  const moved = (literal: string): string =>
    path.isAbsolute(valueOf(literal)) ? JSON.stringify(move(valueOf(literal))) : literal;
  return text.replace(PATH_ENTRY, (entry) => {
    const start = entry.indexOf("=");
    return entry.slice(0, start) + entry.slice(start).replace(STRINGS, moved);
  });
}
