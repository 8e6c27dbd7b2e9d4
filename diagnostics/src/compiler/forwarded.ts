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
  const labels: Label[] = [
    { ...span, text: firstLine === message ? ownLabel : "", primary: true },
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
