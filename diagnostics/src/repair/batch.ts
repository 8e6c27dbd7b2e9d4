import { editsByFile, stretchAcross } from "../compiler/edits";
import { placesOf, saysTheSame, type Problem, type Span } from "../compiler/problem";
import { spansTouch } from "./follow-problems";
import { lacksName, newErrors, type Move, type State, type StateMaker } from "./states";

const MOST_ROUNDS = 3;

/** Makes many independent moves in one trial, leaving out those that fail. Null when no set of them is clean. */
export async function makeTogether(maker: StateMaker, state: State, moves: readonly Move[]): Promise<State | null> {
  let batch = apart(moves);
  for (let round = 0; round < MOST_ROUNDS && batch.length > 1; round++) {
    const result = await maker.after(state, batch);
    if (!result) return null;
    const suspects = [...result.failed, ...newErrors(result.next).map((error) => nearestMove(batch, error))];
    if (suspects.length === 0) return result.next;
    batch = batch.filter((move) => !suspects.includes(move));
  }
  return null;
}

/** Moves that meet, or that mend errors with a label in common, are probably two answers to one mistake. */
function apart(moves: readonly Move[]): Move[] {
  const claimed: Span[] = [];
  const naming: Move[] = [];
  return moves.filter((move) => {
    const { problem, candidate } = move;
    const places = [...candidate.edits, ...placesOf(problem)];
    if (places.some((place) => claimed.some((other) => spansTouch(place, other)))) return false;
    // Once one move declares a missing name, its other uses need no answer of their own.
    if (naming.some((other) => saysTheSame(other.problem, problem) && other.candidate.title !== candidate.title))
      return false;
    if (lacksName(move)) naming.push(move);
    claimed.push(...places);
    return true;
  });
}

/** A guess at which move caused a new error. The next trial checks it. */
function nearestMove(batch: readonly Move[], { span, file }: Problem): Move | undefined {
  const changes = editsByFile(batch.flatMap((move) => move.candidate.edits)).get(file) ?? [];
  const distance = ({ candidate }: Move): number =>
    Math.min(
      Number.MAX_SAFE_INTEGER,
      ...candidate.edits
        .filter((edit) => edit.file === file)
        .map((edit) => Math.abs(stretchAcross(edit, changes).start - (span?.start ?? 0))),
    );
  const distances = batch.map(distance);
  return batch[distances.indexOf(Math.min(...distances))];
}
