import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { followProblems } from "./follow-problems";
import { mayHide } from "./verdict";

/** What someone's own edit does to the errors. */
export interface ErrorChanges {
  /** As they were before the edit. */
  went: Problem[];
  /** Likewise. They are no longer reported, but a new error may have stopped the compiler before it got to them. */
  hidden: Problem[];
  stayed: Problem[];
  came: Problem[];
}

export function errorChanges(
  before: readonly Problem[],
  edits: readonly Edit[],
  after: readonly Problem[],
): ErrorChanges {
  const errors = errorsOf(after);
  const was = followProblems(errorsOf(before), edits, errors);
  const kept = new Set(was.values());
  const came = errors.filter((error) => !was.has(error));
  const gone = errorsOf(before).filter((error) => !kept.has(error));
  const isHidden = (old: Problem): boolean => came.some((fresh) => mayHide(fresh, old));
  return {
    went: gone.filter((old) => !isHidden(old)),
    hidden: gone.filter(isHidden),
    stayed: errors.filter((error) => was.has(error)),
    came,
  };
}
