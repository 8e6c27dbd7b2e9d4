import type { Diagnosis } from "../diagnosis/diagnosis";
import { matchStrength, type Pattern } from "../diagnosis/wording-patterns";

export interface Guide {
  /** `E0382`, or a name such as `lifetime-too-short` for an error that has no code. */
  id: string;
  title: string;
  /** One plain sentence, with backticks around code. */
  summary: string;
  /** The messages that this guide takes, whatever their code. Empty for the guide to a code. */
  patterns: Pattern[];
  /** Set on a guide that no message leads to, but the verdict of a story. */
  byStory?: true;
  /** The most usual first. */
  causes: Cause[];
  reading: { title: string; url: string }[];
  /** How people who do not know the compiler's words describe the mistake. */
  descriptions: string[];
}

export interface Cause {
  title: string;
  /** Prose, with examples fenced as rustdoc fences them. */
  markdown: string;
  patterns: Pattern[];
}

export interface ShownCause {
  title: string;
  markdown: string;
  matches: boolean;
}

/** The cause that fits the error best comes first and is marked. When none fits, none is marked. */
export function causesFor(guide: Guide, diagnosis?: Diagnosis): ShownCause[] {
  const best = diagnosis && bestMatch(guide.causes, diagnosis);
  const ordered = best ? [best, ...guide.causes.filter((cause) => cause !== best)] : guide.causes;
  return ordered.map((cause) => ({ title: cause.title, markdown: cause.markdown, matches: cause === best }));
}

/** A guide that claims the message wins over the guide to the code, since it knows the real cause. */
export function guideFor(guides: readonly Guide[], diagnosis: Diagnosis): Guide | undefined {
  return bestMatch(guides, diagnosis) ?? guides.find((guide) => guide.id === diagnosis.problem.code);
}

function bestMatch<T extends { patterns: Pattern[] }>(candidates: readonly T[], diagnosis: Diagnosis): T | undefined {
  const strengthOf = matchStrength(diagnosis);
  const strengths = candidates.map(({ patterns }) => Math.max(0, ...patterns.map(strengthOf)));
  const strongest = Math.max(0, ...strengths);
  return strongest > 0 ? candidates[strengths.indexOf(strongest)] : undefined;
}
