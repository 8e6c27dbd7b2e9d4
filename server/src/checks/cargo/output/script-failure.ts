import type { RustcDiagnostic, RustcSpan } from "../../../../../diagnostics/src/compiler/rustc-json";

const FAILED_SCRIPT = /^error: failed to run custom build command for `(\S+) v/;
const LOGGED_ERROR = /^error: ([\w-]+)@[^\s:]+: (.*)/;
/** Since Rust 1.73, and before. */
const PANICS = [
  /panicked at (?<file>.+):(?<line>\d+):(?<column>\d+):\r?\n(?<said>[^]*?)(?=\n\s*(?:note: run with|stack backtrace:)|$)/,
  /panicked at '(?<said>[^]*?)', (?<file>.+):(?<line>\d+):(?<column>\d+)/,
];
const MOST_LINES = 12;

export interface ScriptFailure {
  packageName: string;
  /** What the script said last, line by line. */
  said: string[];
  panic?: { file: string; line: number; column: number };
  text: string;
}

/** Reads one of cargo's errors, if it is about a build script's run. */
export function readScriptFailure(text: string): ScriptFailure | undefined {
  const logged = LOGGED_ERROR.exec(text);
  if (logged) return { packageName: logged[1] ?? "", said: [logged[2] ?? ""], text };
  const packageName = FAILED_SCRIPT.exec(text)?.[1];
  if (!packageName) return undefined;
  const stderr = text.split(/^ *--- stderr\r?\n/m)[1] ?? "";
  const groups = PANICS.map((panic) => panic.exec(stderr)?.groups).find(Boolean);
  const lines = linesOf(groups?.said ?? stderr);
  return {
    packageName,
    said: groups ? lines.slice(0, MOST_LINES) : lines.slice(-MOST_LINES),
    panic: groups && { file: groups.file ?? "", line: Number(groups.line), column: Number(groups.column) },
    // The command, with all of its variables, would bury the rest.
    text: text.replace(/^( {2}process didn't exit successfully): `[^]*?` \(/m, "$1 ("),
  };
}

/** The failure as if the compiler had reported it: at the panic if that is in the script, else at the script's start. */
export function scriptDiagnostic(
  { packageName, said, panic, text }: ScriptFailure,
  script: { rootFile: string; reads(file: string): boolean } | undefined,
): RustcDiagnostic {
  const [first, ...rest] = said;
  const start = script && { file: script.rootFile, line: 1, column: 1 };
  const place = panic && script?.reads(panic.file) ? panic : start;
  const note = (message: string): RustcDiagnostic => ({ ...BARE, level: "note", message });
  return {
    ...BARE,
    message: `the build script of \`${packageName}\` ${panic ? "panicked" : "failed"}${first ? `: ${first}` : ""}`,
    spans: place ? [spanAt(place)] : [],
    children: rest.length > 0 ? [note(rest.join("\n"))] : [],
    rendered: text,
  };
}

const BARE = { code: null, level: "error", spans: [], children: [], rendered: null };

function spanAt({ file, line, column }: NonNullable<ScriptFailure["panic"]>): RustcSpan {
  return {
    file_name: file,
    line_start: line,
    line_end: line,
    column_start: column,
    column_end: column + 1,
    is_primary: true,
    label: null,
    suggested_replacement: null,
    suggestion_applicability: null,
    expansion: null,
  };
}

function linesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}
