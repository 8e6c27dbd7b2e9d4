import { editsByFile, stretchAcross } from "../compiler/edits";
import { saysTheSame, type Edit, type Problem, type Span } from "../compiler/problem";
import { PHASE, phaseOf } from "../diagnosis/phase";
import { changesManifest } from "../fixes/fix";

/** A problem from before the edits, and where its span is after them. */
interface Moved {
  problem: Problem;
  span: Span | null;
  /** Whether an edit took away the code around it. */
  isCut: boolean;
  /** Whether a changed manifest may have given a meaning to the first steps of its path, so that it is about a later one. */
  mayGoFurther: boolean;
}

export function spansTouch(a: Span | null, b: Span | null): boolean {
  return a && b ? a.file === b.file && a.start <= b.end && b.start <= a.end : a === b;
}

/** From the surest sign that two problems with one code are the same, to the weakest. */
const LIKENESSES: readonly ((old: Moved, now: Problem) => boolean)[] = [
  (old, now) => saysTheSame(old.problem, now) && old.span?.start === now.span?.start && old.span?.end === now.span?.end,
  (old, now) => saysTheSame(old.problem, now) && spansTouch(old.span, now.span),
  // An edit changes the types that a message names. Without a code, only the message tells errors apart.
  (old, now) => now.code !== null && spansTouch(old.span, now.span) && !old.mayGoFurther,
  // An edit can move the faulty code elsewhere.
  (old, now) => old.isCut && saysTheSame(old.problem, now),
];

/** For each problem of `after` that was there before the edits, the problem that it was. */
export function followProblems(
  before: readonly Problem[],
  edits: readonly Edit[],
  after: readonly Problem[],
): Map<Problem, Problem> {
  const byFile = editsByFile(edits);
  const kindOf = (problem: Problem): string => `${problem.level} ${problem.code} ${problem.file}`;
  const waiting = new Map<string, Set<Moved>>();
  for (const problem of before) {
    const changes = byFile.get(problem.file) ?? [];
    const span = problem.span && stretchAcross(problem.span, changes);
    const { start = 0, end = Infinity } = problem.span ?? {};
    const isCut = changes.some((change) => change.start <= start && end < change.end);
    const moved = {
      problem,
      span,
      isCut,
      mayGoFurther: changesManifest({ edits }) && phaseOf(problem) === PHASE.names,
    };
    waiting.set(kindOf(problem), (waiting.get(kindOf(problem)) ?? new Set<Moved>()).add(moved));
  }
  const was = new Map<Problem, Problem>();
  for (const isLike of LIKENESSES) {
    for (const now of after) {
      const group = was.has(now) ? undefined : waiting.get(kindOf(now));
      for (const old of group ?? []) {
        if (!isLike(old, now)) continue;
        was.set(now, old.problem);
        group?.delete(old);
        break;
      }
    }
  }
  return was;
}
