import { saysTheSame, type Problem } from "../compiler/problem";

/**
 * Whether an edit left an error in place and made the compiler say something else about it. Only a type may change in
 * the message itself: a name that is swapped for another unknown one is no progress.
 */
export function isHalfMended(before: Problem, after: Problem): boolean {
  return (saysTheSame(before, after) || before.code === "E0277") && wordsOf(before) !== wordsOf(after);
}

function wordsOf({ message, labels, notes }: Problem): string {
  const said = [...labels.filter(({ primary }) => primary).map(({ text }) => text), notes[0]?.message];
  return [message, ...said].join("\n");
}
