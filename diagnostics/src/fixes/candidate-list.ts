import { applyChanges, editsByFile } from "../compiler/edits";
import type { Edit } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { trimmed } from "../compiler/compose-edits";
import type { Candidate, Proposal } from "./fix";
import { byExpertChoice, byStanding } from "../repair/rank";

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

export type Sourced = Proposal & Pick<Candidate, "origin">;

/** Without no-ops and duplicates. The first of two twins is kept, with the other's confidence and doubt. */
export function distinctProposals(proposals: readonly Sourced[], sources: Sources): Sourced[] {
  const byOutcome = new Map<string, Sourced>();
  for (const proposal of proposals) {
    // An import is the same fix on whichever line it is put.
    const [edit, ...others] = proposal.edits;
    const imported =
      others.length === 0 && edit?.start === edit?.end ? /^\s*(use [^;]+);\s*$/.exec(edit?.text ?? "") : null;
    const key = imported?.[1] ?? outcomeKey(proposal.edits, sources);
    const first = byOutcome.get(key) ?? proposal;
    const confidence = byConfidence(proposal, first) < 0 ? proposal.confidence : first.confidence;
    if (key) byOutcome.set(key, { ...first, confidence, doubt: first.doubt ?? proposal.doubt });
  }
  return [...byOutcome.values()];
}

/** The surest first, to confirm a fix soon. */
export function inTrialOrder(candidates: readonly Candidate[]): Candidate[] {
  return candidates.toSorted((a, b) => byStanding(a, b) || byConfidence(a, b) || byExpertChoice(a, b));
}

function byConfidence(a: Pick<Proposal, "confidence">, b: Pick<Proposal, "confidence">): number {
  return CONFIDENCE.indexOf(a.confidence) - CONFIDENCE.indexOf(b.confidence);
}
