import type { Problem } from "../compiler/problem";
import { evidenceOf, matchStrength, type Pattern } from "./patterns";

export interface Guide {
  /** `E0382`, or a name such as `lifetime-too-short` for an error that has no code. */
  id: string;
  title: string;
  /** One plain sentence, with backticks around code. */
  summary: string;
  /** The messages that this guide takes, whatever their code. Empty for the guide to a code. */
  patterns: Pattern[];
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

/** The cause that fits the problem best comes first and is marked. When none fits, none is marked. */
export function causesFor(guide: Guide, problem?: Problem): ShownCause[] {
  const best = problem && bestMatch(guide.causes, problem);
  const ordered = best ? [best, ...guide.causes.filter((cause) => cause !== best)] : guide.causes;
  return ordered.map((cause) => ({ title: cause.title, markdown: cause.markdown, matches: cause === best }));
}

/** A guide that claims the message wins over the guide to the code, since it knows the real cause. */
export function guideFor(guides: readonly Guide[], problem: Problem): Guide | undefined {
  return bestMatch(guides, problem) ?? guides.find((guide) => guide.id === problem.code);
}

function bestMatch<T extends { patterns: Pattern[] }>(candidates: readonly T[], problem: Problem): T | undefined {
  const evidence = evidenceOf(problem);
  const strengths = candidates.map(({ patterns }) =>
    Math.max(0, ...patterns.map((pattern) => matchStrength(pattern, evidence))),
  );
  const strongest = Math.max(0, ...strengths);
  return strongest > 0 ? candidates[strengths.indexOf(strongest)] : undefined;
}
