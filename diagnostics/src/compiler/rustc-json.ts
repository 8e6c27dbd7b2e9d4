import { LineIndex } from "./positions";
import type { Applicability, Label, Note, Problem, Span, Suggestion } from "./problem";
import type { Sources } from "./sources";
import { splitAlternatives } from "./suggestions";

export interface RustcSpan {
  file_name: string;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  label: string | null;
  suggested_replacement: string | null;
  suggestion_applicability: Applicability | null;
  expansion: { span: RustcSpan; macro_decl_name: string } | null;
}

export interface RustcDiagnostic {
  message: string;
  code: { code: string; explanation?: string | null } | null;
  level: string;
  spans: RustcSpan[];
  children: RustcDiagnostic[];
  rendered: string | null;
}

/** Closing remarks that the compiler sends as diagnostics. */
const SUMMARY = /^(aborting due to|\d+ warnings? emitted|For more information about|Some errors have detailed)/;

/** The diagnostic on one line of rustc's or cargo's JSON output, or null for any other line. */
export function parseDiagnosticLine(line: string): RustcDiagnostic | null {
  if (!line.startsWith("{")) return null;
  try {
    const value = JSON.parse(line) as { reason?: unknown; message?: unknown };
    const diagnostic = value.reason === "compiler-message" ? value.message : value;
    return isDiagnostic(diagnostic) ? diagnostic : null;
  } catch {
    return null;
  }
}

export function isDiagnostic(value: unknown): value is RustcDiagnostic {
  const { message, level, spans, children } = (value ?? {}) as Partial<RustcDiagnostic>;
  return (
    typeof message === "string" &&
    typeof level === "string" &&
    Array.isArray(spans) &&
    spans.every((span) => typeof span?.file_name === "string") &&
    Array.isArray(children) &&
    children.every(isDiagnostic)
  );
}

/** Turns the compiler's diagnostics into problems whose spans are offsets into `sources`. */
export class ProblemReader {
  private readonly indexes = new Map<string, LineIndex | null>();

  /** @param resolve turns a file name in the compiler's output into that file's name in `sources` */
  constructor(
    private readonly sources: Sources,
    private readonly resolve: (fileName: string) => string = (fileName) => fileName,
  ) {}

  readOutput(output: string): Problem[] {
    return output.split("\n").flatMap((line) => {
      const diagnostic = parseDiagnosticLine(line);
      return (diagnostic && this.read(diagnostic)) ?? [];
    });
  }

  read(diagnostic: RustcDiagnostic): Problem | null {
    const level = (["error", "warning"] as const).find((each) => diagnostic.level.startsWith(each));
    if (!level || (diagnostic.spans.length === 0 && SUMMARY.test(diagnostic.message))) return null;
    const primary = diagnostic.spans.find((span) => span.is_primary) ?? diagnostic.spans[0];
    const place = primary && this.inUserCode(primary).span;
    return {
      code: diagnostic.code?.code ?? null,
      level,
      message: diagnostic.message,
      file: place ? this.resolve(place.file_name) : "",
      line: place?.line_start ?? 1,
      column: place?.column_start ?? 1,
      span: place ? this.span(place) : null,
      labels: this.labels(diagnostic.spans),
      notes: diagnostic.children.map((child) => this.note(child)),
      suggestions: diagnostic.children.flatMap((child) => this.suggestions(child)),
      rendered: diagnostic.rendered ?? diagnostic.message,
    };
  }

  private note(child: RustcDiagnostic): Note {
    const level = child.level === "help" || child.level === "warning" ? child.level : "note";
    const spans = child.spans.filter((span) => typeof span.suggested_replacement !== "string");
    return { level, message: child.message, labels: this.labels(spans) };
  }

  private labels(spans: readonly RustcSpan[]): Label[] {
    return spans.flatMap((raw) => {
      const { span: place, macro } = this.inUserCode(raw);
      const span = this.span(place);
      return span ? [{ ...span, text: raw.label ?? "", primary: raw.is_primary, ...(macro ? { macro } : {}) }] : [];
    });
  }

  private suggestions(child: RustcDiagnostic): Suggestion[] {
    const parts = child.spans.filter((span) => typeof span.suggested_replacement === "string");
    const edits = parts.flatMap((part) => {
      const span = this.span(part);
      const text = (part.suggested_replacement ?? "").replaceAll("\r\n", "\n");
      return span && this.sources.isEditable(span.file) ? [{ ...span, text }] : [];
    });
    // Half of a suggestion would damage the code.
    if (edits.length === 0 || edits.length < parts.length) return [];
    const applicability = parts[0]?.suggestion_applicability ?? "Unspecified";
    return splitAlternatives(edits).map((group) => ({ message: child.message, applicability, edits: group }));
  }

  /** Follows macro expansions outwards until the span is in a file of the user's. */
  private inUserCode(raw: RustcSpan): { span: RustcSpan; macro?: string } {
    let macro: string | undefined;
    for (let span: RustcSpan | undefined = raw; span; span = span.expansion?.span) {
      if (this.sources.isEditable(this.resolve(span.file_name))) return { span, macro };
      macro = span.expansion?.macro_decl_name;
    }
    return { span: raw };
  }

  private span(raw: RustcSpan): Span | null {
    const file = this.resolve(raw.file_name);
    const index = this.indexOf(file);
    if (!index) return null;
    return {
      file,
      start: index.offsetAtCompilerPosition({ line: raw.line_start, column: raw.column_start }),
      end: index.offsetAtCompilerPosition({ line: raw.line_end, column: raw.column_end }),
    };
  }

  private indexOf(file: string): LineIndex | null {
    if (!this.indexes.has(file)) {
      const text = this.sources.read(file);
      this.indexes.set(file, text === undefined ? null : new LineIndex(text));
    }
    return this.indexes.get(file) ?? null;
  }
}
