import { applyEdits } from "../compiler/edits";
import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { withChanges } from "../compiler/sources";
import { outcomeKey } from "../fixes/candidate-list";
import { composeEdits } from "../compiler/compose-edits";
import type { Candidate, Checked, Trial } from "../fixes/fix";
import { followProblems } from "./follow-problems";

import { judge } from "./verdict";

export interface Move {
  problem: Problem;
  candidate: Candidate;
  /** False when the move cannot break another crate. */
  changesInterface: boolean;
}

/** The code after some moves, as the compiler saw it. */
export interface State extends Checked {
  errors: Problem[];
  moves: Move[];
  /** All moves in one, against the texts that were first checked. */
  edits: Edit[];
  /** The outcome of each trial on the way here, so that a chain never returns to an earlier text. */
  path: string[];
  /** For each error, how long the path was when it first appeared. */
  appearedAt: ReadonlyMap<Problem, number>;
  /** The errors for which the search has found nothing. */
  abandoned: Problem[];
}

export function firstState(checked: Checked): State {
  const errors = errorsOf(checked.problems);
  const appearedAt = new Map(errors.map((error) => [error, 0]));
  return { ...checked, errors, moves: [], edits: [], path: [], appearedAt, abandoned: [] };
}

/** The errors that were not yet there before the path had the given length; by default, those of its last trial. */
export function newErrors(state: State, since = state.path.length): Problem[] {
  return state.errors.filter((error) => (state.appearedAt.get(error) ?? 0) >= since);
}

/** Runs trials within a budget, and never the same one twice. */
export class StateMaker {
  private readonly results = new Map<string, Problem[]>();

  constructor(
    private readonly checked: Checked,
    private readonly trial: Trial,
    private readonly maxTrials: number,
  ) {}

  get isSpent(): boolean {
    return this.results.size >= this.maxTrials;
  }

  /**
   * The state after moves that do not touch each other, with those of them that failed.
   * Null when they lead back or are over the budget.
   * @param takesHalfSteps counts a move's error as a new one when the compiler now says something else about it
   */
  async after(
    state: State,
    moves: readonly Move[],
    takesHalfSteps = false,
  ): Promise<{ next: State; failed: Move[] } | null> {
    const { sources } = this.checked;
    const made = moves.flatMap((move) => move.candidate.edits);
    const edits = composeEdits(sources, state.edits, made);
    const key = outcomeKey(edits, sources);
    if (key === "" || state.path.includes(key)) return null;
    const changed = applyEdits((file) => sources.read(file), edits);
    if (!this.results.has(key)) {
      if (this.isSpent) return null;
      this.results.set(key, await this.trial(changed));
    }
    const problems = this.results.get(key) ?? [];
    const errors = errorsOf(problems);
    const was = followProblems(state.errors, made, errors);
    const isReworded = (error: Problem): boolean =>
      takesHalfSteps && moves.some(({ problem }) => was.get(error) === problem && isHalfMended(problem, error));
    const reworded = errors.filter(isReworded);
    for (const error of reworded) was.delete(error);
    const path = [...state.path, key];
    const next: State = {
      sources: withChanges(sources, changed),
      problems,
      errors,
      moves: [...state.moves, ...moves],
      edits,
      path,
      appearedAt: new Map(errors.map((error) => [error, state.appearedAt.get(was.get(error) ?? error) ?? path.length])),
      abandoned: errors.filter((error) => state.abandoned.includes(was.get(error) ?? error)),
    };
    const others = errors.filter((error) => !reworded.includes(error));
    const fails = ({ problem, candidate }: Move): boolean =>
      judge({ ...candidate, edits: made }, problem, state.errors, others).verdict === "fails";
    return { next, failed: moves.filter(fails) };
  }
}

/** Only a type may change in the message itself: a name that is swapped for another unknown one is no progress. */
function isHalfMended(before: Problem, after: Problem): boolean {
  return (before.message === after.message || before.code === "E0277") && wordsOf(before) !== wordsOf(after);
}

function wordsOf({ message, labels, notes }: Problem): string {
  const said = [...labels.filter(({ primary }) => primary).map(({ text }) => text), notes[0]?.message];
  return [message, ...said].join("\n");
}
