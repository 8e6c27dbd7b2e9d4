import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { lintReason } from "../../../diagnostics/src/registry/lint-reason";
import type { ReportedProblem } from "../workspace/reported-problems";
import type { Services } from "./services";

/** What Errata adds to the compiler's message, in a sentence or two. */
export function summaryOf({ problems, catalog, guides }: Services, reported: ReportedProblem): string | undefined {
  const { problem } = reported;
  const own =
    problem.finding ??
    problems.causeOf(reported)?.story?.sentence ??
    problems.storyOf(reported)?.summary ??
    guides.forDiagnosis(diagnose(problem))?.summary;
  if (own || !problem.code) return own;
  const entry = catalog.find(problem.code)?.entry;
  // A lint's title only says again what its message does.
  return entry && (/^[a-z]/.test(entry.code) ? lintReason(entry.markdown) : entry.title);
}
