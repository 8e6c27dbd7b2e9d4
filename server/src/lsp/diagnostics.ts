import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from "vscode-languageserver";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import type { ReportedProblem } from "../workspace/reported-problems";
import type { TrackedProject } from "../workspace/tracked-project";
import type { Services } from "./services";

const UNUSED_CODE = /^(dead_code|unreachable_code|unused_(imports|variables|macros|mut))$/;

export function diagnosticOf({ problems, locator }: Services, reported: ReportedProblem): Diagnostic {
  const { problem, checked } = reported;
  const { span, code } = problem;
  const own = problem.labels.find((label) => label.primary && label.file === span?.file && label.start === span.start);
  const related = [
    ...problem.labels.filter((label) => label !== own),
    ...problem.notes.flatMap((note) => note.labels.map((label) => ({ ...label, text: label.text || note.message }))),
  ].filter((label) => label.text);
  return {
    range: problems.locate(reported).range,
    severity: problem.level === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "errata",
    ...(code ? { code } : {}),
    message: withoutControls([problem.message, own?.text].filter(Boolean).join("\n")),
    relatedInformation: related.map((label) => ({
      location: locator.locate(checked.sources, label),
      message: withoutControls(label.text),
    })),
    ...(code && UNUSED_CODE.test(code) ? { tags: [DiagnosticTag.Unnecessary] } : {}),
  };
}

/** A project's diagnostics by URI, with an empty list for each of its open files that is clean. */
export function diagnosticsOf(services: Services, tracked: TrackedProject): Map<string, Diagnostic[]> {
  const { documents, problems, workspace } = services;
  const { policy, comparison, settings } = workspace;
  if (!policy.publishes(tracked.project.anchor)) return new Map();
  // A rust-analyzer that has failed, or was asked for one check, may still show some.
  const isShown = ({ problem }: ReportedProblem): boolean =>
    settings.diagnostics === "auto" && workspace.foreign.compiled.has(problem.file) && comparison.isShared(problem);
  const open = documents.openRustFiles().filter((file) => tracked.covers(file));
  const byUri = new Map<string, Diagnostic[]>(open.map((file) => [documents.uriOf(file), []]));
  for (const reported of problems.of(tracked).filter((other) => !isShown(other))) {
    const { uri } = problems.locate(reported);
    if (!byUri.has(uri)) byUri.set(uri, []);
    byUri.get(uri)?.push(diagnosticOf(services, reported));
  }
  return byUri;
}
