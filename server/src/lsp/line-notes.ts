import { fixHeading } from "../../../diagnostics/src/render/hover";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import type { LineNote } from "../../../protocol/messages";
import type { ReportedProblem } from "../workspace/reported-problems";
import { problemsHover } from "./hover";
import { summaryOf } from "./problem-summary";
import type { Services } from "./services";

/** A file with more causes than this is not helped by more notes. */
const MOST_NOTES = 30;

/** One note for each cause of errors in the file, at its first error there, and at most one on a line. */
export async function lineNotes(services: Services, uri: string): Promise<LineNote[]> {
  const { documents, problems, workspace } = services;
  const file = documents.pathOf(uri);
  // rust-analyzer's own findings come and go with each key, and the compiler may not share them.
  const errors = (): ReportedProblem[] =>
    (file ? problems.inFile(file) : []).filter(
      (reported) => reported.problem.level === "error" && !reported.isLive && !problems.isOverwritten(reported),
    );
  if (errors().length === 0) return [];
  await workspace.loadFinder();
  const lineOf = (reported: ReportedProblem): number => problems.locate(reported).range.start.line;
  const notes = new Map<number, LineNote>();
  const causes = new Set<string>();
  for (const reported of errors().sort((one, other) => lineOf(one) - lineOf(other))) {
    // Until Errata's own check has grouped them, errors that say the same count as one.
    const cause = problems.causeOf(reported)?.id ?? reported.problem.message;
    if (causes.has(cause) || notes.has(lineOf(reported))) continue;
    causes.add(cause);
    const note = noteOf(services, reported);
    if (note) notes.set(lineOf(reported), note);
    if (notes.size === MOST_NOTES) break;
  }
  return [...notes.values()];
}

function noteOf(services: Services, reported: ReportedProblem): LineNote | undefined {
  const { problems, offeredEdits, workspace } = services;
  const sentence = summaryOf(services, reported);
  const [best] = problems.fixesOf(reported);
  // An untried fix may fail its trial a moment later.
  const fix = best?.verdict === "untried" ? undefined : best;
  if (!sentence && !fix) return undefined;
  return {
    target: problems.targetOf(reported),
    sentence: oneLine(sentence ?? reported.problem.message),
    fix: fix && {
      id: offeredEdits.addFix(reported.checked.sources, fix),
      heading: fixHeading(fix),
      title: oneLine(fix.title),
      standing: fix.standing,
    },
    hover: workspace.settings.hover.detail === "off" ? undefined : problemsHover(services, [reported]),
  };
}

function oneLine(text: string): string {
  return withoutControls(text).replace(/\s+/g, " ").trim();
}
