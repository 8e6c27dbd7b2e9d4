import type { Location } from "vscode-languageserver-protocol";
import type { Excerpt } from "../../../../protocol/page";

/** One row of a listing of the user's code. `notes` are indexes into the places that were laid out. */
export type Row =
  | { kind: "file"; name: string; place: Location }
  | { kind: "back"; line: number }
  | { kind: "gap" }
  | { kind: "code"; line: number; text: string; notes: number[] }
  | { kind: "note"; index: number };

/** A stretch in which the places move down one file. */
interface Run {
  first: Location;
  lastLine: number;
  notesByLine: Map<number, number[]>;
}

const CONTEXT_LINES = 2;

/**
 * Lays the user's lines out so that the places come in the order given, each under its line. Where the
 * order goes back up, as in a loop, or into another file, the listing does too: time always runs down.
 */
export function listingRows(places: readonly Location[], excerpts: readonly Excerpt[]): Row[] {
  const runs = runsOf(places);
  return runs.flatMap((run, index): Row[] => {
    const { uri, range } = run.first;
    const excerpt = excerpts.find((one) => one.uri === uri);
    const staysInFile = runs[index - 1]?.first.uri === uri;
    const from = range.start.line - (staysInFile ? 0 : CONTEXT_LINES);
    const to = run.lastLine + (runs[index + 1]?.first.uri === uri ? 0 : CONTEXT_LINES);
    const lines = (excerpt?.lines ?? []).filter(({ line }) => from <= line && line <= to);
    const heading: Row = staysInFile
      ? { kind: "back", line: range.start.line }
      : { kind: "file", name: excerpt?.name ?? fileNameOf(uri), place: run.first };
    return [heading, ...rowsOf(run, new Map(lines.map(({ line, text }) => [line, text])))];
  });
}

function runsOf(places: readonly Location[]): Run[] {
  const runs: Run[] = [];
  places.forEach((place, index) => {
    const { line } = place.range.start;
    let run = runs.at(-1);
    if (run?.first.uri !== place.uri || line < run.lastLine) {
      runs.push((run = { first: place, lastLine: line, notesByLine: new Map() }));
    }
    run.lastLine = line;
    run.notesByLine.set(line, [...(run.notesByLine.get(line) ?? []), index]);
  });
  return runs;
}

/** A note is shown even when its line could not be read. */
function rowsOf({ notesByLine }: Run, texts: ReadonlyMap<number, string>): Row[] {
  const lines = [...new Set([...texts.keys(), ...notesByLine.keys()])].sort((one, other) => one - other);
  // A lone bracket at either end says nothing, and would keep the other lines indented.
  const tells = (line: number): boolean => notesByLine.has(line) || /\w/.test(texts.get(line) ?? "");
  const shown = lines.slice(lines.findIndex(tells), lines.findLastIndex(tells) + 1);
  return shown.flatMap((line, index): Row[] => {
    const [text, notes] = [texts.get(line), notesByLine.get(line) ?? []];
    const skipsLines = line - (shown[index - 1] ?? line) > 1;
    return [
      ...(skipsLines ? [{ kind: "gap" } as const] : []),
      ...(text === undefined ? [] : [{ kind: "code", line, text, notes } as const]),
      ...notes.map((note) => ({ kind: "note", index: note }) as const),
    ];
  });
}

export function fileNameOf(uri: string): string {
  const name = uri.slice(uri.lastIndexOf("/") + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
