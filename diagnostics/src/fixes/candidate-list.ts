import { applyChanges, editsByFile, editsOverlap } from "../compiler/edits";
import type { Edit } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { trimmed } from "../compiler/compose-edits";
import type { Candidate } from "./fix";
import { byExpertChoice } from "../repair/rank";

/** Whether the edits can be applied, all within the user's own files. */
export function isApplicable(edits: readonly Edit[], sources: Sources): boolean {
  const fits = ({ file, start, end }: Edit): boolean =>
    sources.isEditable(file) && start >= 0 && start <= end && end <= (sources.read(file)?.length ?? -1);
  return edits.length > 0 && edits.every(fits) && !editsOverlap(edits);
}

/** Equal for edits that give the same text, and empty for edits that change nothing. */
export function outcomeKey(edits: readonly Edit[], sources: Sources): string {
  return [...editsByFile(edits)]
    .map(([file, group]) => {
      const text = sources.read(file) ?? "";
      const change = trimmed({ file, start: 0, end: text.length, text: applyChanges(text, group) }, text);
      return change ? JSON.stringify(change) : "";
    })
    .sort()
    .join("");
}

const CONFIDENCE = ["likely", undefined, "unlikely"];

/** Without no-ops and duplicates, of which the first is kept; the surest first, to confirm a fix soon. */
export function worthTrying(candidates: readonly Candidate[], sources: Sources): Candidate[] {
  const byOutcome = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const key = outcomeKey(candidate.edits, sources);
    const twin = byOutcome.get(key);
    if (key && !twin) byOutcome.set(key, candidate);
    else if (twin && CONFIDENCE.indexOf(candidate.confidence) < CONFIDENCE.indexOf(twin.confidence)) {
      byOutcome.set(key, { ...twin, confidence: candidate.confidence });
    }
  }
  return [...byOutcome.values()].sort(
    (a, b) =>
      Number(a.scaffold) - Number(b.scaffold) ||
      CONFIDENCE.indexOf(a.confidence) - CONFIDENCE.indexOf(b.confidence) ||
      byExpertChoice(a, b),
  );
}
