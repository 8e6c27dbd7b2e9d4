import { withoutControls } from "../render/plain-text";
import type { Note, Problem } from "./problem";
import { parseDiagnosticLine, ProblemReader, type RustcDiagnostic } from "./rustc-json";
import { sourcesOf } from "./sources";

/** The problem in one JSON message, for which no source text is at hand. */
export function problemInJson(json: string): Problem | null {
  const diagnostic = parseDiagnosticLine(json);
  try {
    return diagnostic && withoutSources(diagnostic);
  } catch {
    // A log may hold any JSON, with fields of the right names and the wrong types.
    return null;
  }
}

function withoutSources(diagnostic: RustcDiagnostic): Problem | null {
  const isUsers = (file: string): boolean => !/^<.*macros>$|[\\/](rustc|rustlib|\.cargo)[\\/]/.test(file);
  const problem = new ProblemReader({ ...sourcesOf(new Map()), isEditable: isUsers }).read(diagnostic);
  if (!problem) return null;
  const labels = diagnostic.spans.flatMap(({ label }): Note[] =>
    label ? [{ level: "note", message: label, labels: [] }] : [],
  );
  return {
    ...problem,
    code: problem.code && withoutControls(problem.code),
    message: withoutControls(problem.message),
    file: withoutControls(problem.file),
    line: Number(problem.line) || 1,
    column: Number(problem.column) || 1,
    notes: [...labels, ...problem.notes].map((note) => ({ ...note, message: withoutControls(note.message) })),
    rendered: withoutControls(problem.rendered),
  };
}

const RENDERED = /"rendered": ?"/;
const CODE = /"code": ?\{\s*"code": ?"([A-Z]{1,8}\d{4})"/;
const MESSAGE = /"message": ?"((?:[^"\\]|\\.){0,2000})",\s*"code": ?\{/;

/** What can be saved of a JSON message that is cut off, as rendered text. */
export function textInCutJson(json: string): string | null {
  const rendered = RENDERED.exec(json);
  const text = rendered ? stringAt(json, rendered.index + rendered[0].length) : "";
  if (/^(error|warning)(\[\w+\])?: /.test(withoutControls(text))) return text;
  const code = CODE.exec(json)?.[1];
  return code ? `error[${code}]: ${stringAt(MESSAGE.exec(json)?.[1] ?? "", 0)}` : null;
}

/** The JSON string that starts at `start`, as far as it goes. */
function stringAt(json: string, start: number): string {
  const piece = /[^"\\]+|\\u[\da-fA-F]{4}|\\["\\/bfnrt]/y;
  piece.lastIndex = start;
  let text = "";
  for (let match = piece.exec(json); match; match = piece.exec(json)) {
    text += match[0].startsWith("\\") ? (JSON.parse(`"${match[0]}"`) as string) : match[0];
  }
  return text;
}
