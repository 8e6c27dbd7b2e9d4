import type { Range } from "./positions";
import type { Label, Problem, Span } from "./problem";
import { readCompilerOutput } from "./rendered-output";

/** A diagnostic of rust-analyzer's, as an editor holds it. */
export interface Forwarded {
  level: Problem["level"];
  message: string;
  /** The code, or the link text that rust-analyzer puts in its place. */
  code?: string;
  rendered?: string;
  span: Span;
  range: Range;
  related: { span: Span; message: string }[];
}

const CODE_OR_LINT = /^(E\d{4}|(clippy::)?[a-z][a-z\d_]*)$/;

/** Recovers the code, the labels and the notes. The compiler's edits are not to be had this way. */
export function forwardedProblem(forwarded: Forwarded): Problem {
  const { level, span, range, related } = forwarded;
  // With `previewRustcOutput`, the message is itself a part of the compiler's text.
  const [parsed] = readCompilerOutput(forwarded.rendered ?? forwarded.message);
  const [firstLine = "", ...laterLines] = forwarded.message.split("\n");
  const message = parsed?.message ?? firstLine;
  const ownLabel = laterLines.findLast((line) => parsed?.rendered.includes(`^ ${line}`)) ?? laterLines.at(-1) ?? "";
  const hanging = labelsUnderCarets(parsed?.rendered ?? "");
  const ownLabels = hanging.includes(ownLabel) ? hanging : [ownLabel];
  const relayed = new Set(related.map((other) => other.message));
  const labels: Label[] = [
    ...ownLabels
      .filter((text) => text === ownLabel || !relayed.has(text))
      .map((text) => ({ ...span, text: firstLine === message ? text : "", primary: true })),
    ...related.map((other) => ({ ...other.span, text: other.message, primary: false })),
  ];
  const labelTexts = new Set(labels.map((label) => label.text));
  return {
    code: forwarded.code && CODE_OR_LINT.test(forwarded.code) ? forwarded.code : (parsed?.code ?? null),
    level,
    message,
    file: span.file,
    line: range.start.line + 1,
    column: parsed?.file ? parsed.column : range.start.character + 1,
    span,
    labels,
    notes: parsed?.notes.filter((note) => !labelTexts.has(note.message)) ?? [],
    suggestions: [],
    rendered: parsed?.rendered ?? forwarded.message,
  };
}

/** A place can have several labels, and rust-analyzer puts only one in a diagnostic. The rest hang below the carets. */
function labelsUnderCarets(rendered: string): string[] {
  const rows = rendered.split("\n");
  const marked = rows.findIndex((row) => /^ +\|[ -]*\^+[ -]*$/.test(row));
  const column = rows[marked]?.indexOf("^") ?? 0;
  const below = marked < 0 ? [] : rows.slice(marked + 1);
  const end = below.findIndex((row) => !/^ +\| /.test(row));
  return below
    .slice(0, end < 0 ? undefined : end)
    .filter((row) => /^[ |]*$/.test(row.slice(0, column)) && /^[^ |]/.test(row.slice(column)))
    .map((row) => row.slice(column));
}
