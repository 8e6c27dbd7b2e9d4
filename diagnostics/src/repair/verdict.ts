import { errorsOf, problemKey, type Problem } from "../compiler/problem";
import { asGuess, type Candidate, type Fix } from "../fixes/fix";
import { rivalryText } from "../fixes/standing/rivals";
import { followProblems } from "./follow-problems";
import { phaseOf } from "../diagnosis/phase";

export function untried(candidate: Candidate): Fix {
  const [rival] = candidate.rivals ?? [];
  const fix: Fix = { ...candidate, verdict: "untried", uncovered: [] };
  return rival ? asGuess(fix, rivalryText(rival)) : fix;
}

/** What a trial showed. `before` and `after` are all of the crate's problems without and with the candidate's edits. */
export function judge(
  candidate: Candidate,
  problem: Problem,
  before: readonly Problem[],
  after: readonly Problem[],
): Fix {
  const key = problemKey(problem);
  const known = before.some((other) => problemKey(other) === key) ? before : [...before, problem];
  const was = followProblems(known, candidate.edits, after);
  const errors = errorsOf(after);
  const uncovered = errors.filter((error) => !was.has(error));
  const remains = [...was.values()].some((old) => problemKey(old) === key);
  const hides = uncovered.some((error) => mayHide(error, problem));
  const breaks = problem.level === "warning" && uncovered.length > 0;
  if (remains || hides || breaks) return { ...candidate, verdict: "fails", uncovered };
  if (uncovered.length > 0) return { ...candidate, verdict: "uncovers", uncovered };
  return { ...candidate, verdict: errors.length === 0 ? "compiles" : "resolves", uncovered };
}

/** In one crate, a new error of an earlier phase cannot have been hidden: the edit caused it, and it may hide the old one. */
export function mayHide(fresh: Problem, old: Problem): boolean {
  return fresh.crate === old.crate && phaseOf(fresh) < phaseOf(old);
}

const MOST_NAMED = 3;

/** A few words for a title or a hover; empty when the fix is untried. */
export function verdictText({ verdict, uncovered }: Pick<Fix, "verdict" | "uncovered">): string {
  if (verdict !== "uncovers") {
    return { compiles: "compiles", resolves: "removes this error", fails: "does not help", untried: "" }[verdict];
  }
  const codes = [...new Set(uncovered.flatMap((error) => error.code ?? []))].slice(0, MOST_NAMED);
  const others = uncovered.filter((error) => error.code === null || !codes.includes(error.code)).length;
  if (codes.length === 0) return `then shows ${others === 1 ? "another error" : `${others} other errors`}`;
  return `then shows ${codes.join(", ")}${others > 0 ? ` and ${others} more` : ""}`;
}
