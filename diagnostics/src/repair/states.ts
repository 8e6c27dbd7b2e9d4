import { composeEdits, undoingEdits } from "../compiler/compose-edits";
import { applyEdits, editsByFile, stretchAcross, type Texts } from "../compiler/edits";
import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { withEdits } from "../compiler/sources";
import type { Diagnosis } from "../diagnosis/diagnosis";
import { PHASE, phaseOf } from "../diagnosis/phase";
import { isHalfMended } from "../diagnosis/rewording";
import { outcomeKey } from "../fixes/candidate-list";
import { changesManifest, isUntriable, type Candidate, type Checked, type Trial } from "../fixes/fix";
import { followProblems } from "./follow-problems";
import { judge } from "./verdict";

export interface Move {
  problem: Problem;
  diagnosis: Diagnosis;
  candidate: Candidate;
  /** False when the move cannot break another crate. */
  changesInterface: boolean;
}

/** A move that has been made. */
export interface Step extends Move {
  from: State;
  /** Where its edits are in the latest text, each with the text that it replaced. */
  undo: Edit[];
  /** Whether a later step has changed what this one wrote, so that it cannot be taken back alone. */
  isBuiltOn: boolean;
}

/** The code after some moves, as the compiler saw it. */
export interface State extends Checked {
  errors: Problem[];
  steps: Step[];
  /** All steps in one, against the texts that were first checked. */
  edits: Edit[];
  /** The outcome of each trial on the way here, so that a chain never returns to an earlier text. */
  path: string[];
  /** For each error, how long the path was when it first appeared. */
  appearedAt: ReadonlyMap<Problem, number>;
  /** The errors for which the search has found nothing. */
  abandoned: Problem[];
}

/** Whether the move's error is that a name means nothing, or nothing that can be seen from there. */
export function lacksName({ problem, diagnosis }: Move): boolean {
  return phaseOf(problem) === PHASE.names && (diagnosis.kind === "unknown-name" || problem.code === "E0603");
}

export function firstState({ sources, problems }: Checked): State {
  const errors = errorsOf(problems);
  const appearedAt = new Map(errors.map((error) => [error, 0]));
  return { sources, problems, errors, steps: [], edits: [], path: [], appearedAt, abandoned: [] };
}

/** The errors that were not yet there before the path had the given length; by default, those of its last trial. */
export function newErrors(state: State, since = state.path.length): Problem[] {
  return state.errors.filter((error) => (state.appearedAt.get(error) ?? 0) >= since);
}

/** Runs trials within a budget, and never the same one twice. */
export class StateMaker {
  private readonly results = new Map<string, Problem[]>();
  /** How often a trial was wanted, and was over the budget. */
  refusals = 0;
  /** The changes to manifests that could not be tried, each once, with the reason. */
  readonly untried = new Map<string, { move: Move; reason: string }>();

  constructor(
    private readonly checked: Checked,
    private readonly trial: Trial,
    private maxTrials: number,
  ) {}

  /** From now on, this many more trials may run. */
  allow(trials: number): void {
    this.maxTrials = this.results.size + trials;
  }

  /** The problems after edits to a state, whatever the budget: a result is never returned with a doubt unchecked. */
  async problemsAfter(state: State, made: readonly Edit[]): Promise<Problem[]> {
    const { sources } = this.checked;
    const edits = composeEdits(sources, state.edits, made);
    const key = outcomeKey(edits, sources);
    const problems = this.results.get(key) ?? (await this.trial(applyEdits((file) => sources.read(file), edits)));
    this.results.set(key, problems);
    return problems;
  }

  /** The problems of a state that has further files, which are no part of the repair. */
  problemsWith(state: State, added: Texts): Promise<Problem[]> {
    const edited = applyEdits((file) => this.checked.sources.read(file), state.edits);
    return this.trial(new Map([...edited, ...added]), { isLikelyToPass: true });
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
    const made = moves.flatMap((move) => move.candidate.edits);
    const isReworded = (old: Problem, error: Problem): boolean =>
      takesHalfSteps && moves.some(({ problem }) => problem === old) && isHalfMended(old, error);
    const result = await this.edited(state, made, isReworded).catch((error: unknown) => {
      if (!isUntriable(error) || !changesManifest({ edits: made })) throw error;
      const [move, another] = moves;
      if (move && !another) this.untried.set(move.candidate.title, { move, reason: error.whyUntriable });
      return null;
    });
    if (!result) return null;
    const undo = undoingEdits(state.sources, made);
    const steps = moves.map((move) => ({
      ...move,
      from: state,
      undo: undo.splice(0, move.candidate.edits.length),
      isBuiltOn: false,
    }));
    const followUps =
      takesHalfSteps && moves.every(({ problem }) => phaseOf(problem) === PHASE.borrows)
        ? retypedUses(result.next)
        : [];
    const others = result.next.errors.filter((error) => !result.reworded.includes(error) && !followUps.includes(error));
    const fails = ({ problem, candidate }: Move): boolean =>
      judge({ ...candidate, edits: made }, problem, state.errors, others).verdict === "fails";
    return { next: { ...result.next, steps: [...result.next.steps, ...steps] }, failed: moves.filter(fails) };
  }

  /** The state with some of its steps taken back. Null if they cannot be, or if nothing would be left. */
  async without(state: State, taken: readonly Step[]): Promise<State | null> {
    if (taken.some(({ isBuiltOn }) => isBuiltOn)) return null;
    const steps = state.steps.filter((other) => !taken.includes(other));
    const undo = taken.flatMap((step) => step.undo);
    return (await this.edited({ ...state, steps, path: [] }, undo))?.next ?? null;
  }

  private async edited(
    state: State,
    made: readonly Edit[],
    isReworded: (old: Problem, error: Problem) => boolean = () => false,
  ): Promise<{ next: State; reworded: Problem[] } | null> {
    const edits = composeEdits(this.checked.sources, state.edits, made);
    const key = outcomeKey(edits, this.checked.sources);
    if (key === "" || state.path.includes(key)) return null;
    if (!this.results.has(key) && this.results.size >= this.maxTrials) {
      this.refusals++;
      return null;
    }
    const problems = await this.problemsAfter(state, made);
    const errors = errorsOf(problems);
    const was = followProblems(state.errors, made, errors);
    const reworded = [...was].filter(([error, old]) => isReworded(old, error)).map(([error]) => error);
    for (const error of reworded) was.delete(error);
    const path = [...state.path, key];
    const next: State = {
      sources: withEdits(this.checked.sources, edits),
      problems,
      errors,
      steps: carried(state.steps, made),
      edits,
      path,
      appearedAt: new Map(errors.map((error) => [error, state.appearedAt.get(was.get(error) ?? error) ?? path.length])),
      abandoned: errors.filter((error) => state.abandoned.includes(was.get(error) ?? error)),
    };
    return { next, reworded };
  }
}

const MOST_RETYPED_USES = 4;

/** A value that has become a reference, or has stopped being one, may need a `&` or a `*` at a few of its uses. */
function retypedUses(state: State): Problem[] {
  const mismatches = newErrors(state).filter(({ code }) => /^E0(277|308|369|614)$/.test(code ?? ""));
  return mismatches.length <= MOST_RETYPED_USES ? mismatches : [];
}

function carried(steps: readonly Step[], made: readonly Edit[]): Step[] {
  const byFile = editsByFile(made);
  const isCut = ({ file, start, end }: Edit): boolean =>
    byFile.get(file)?.some((edit) => edit.start < end && start < edit.end) ?? false;
  return steps.map((step) => ({
    ...step,
    undo: step.undo.map((edit) => stretchAcross(edit, byFile.get(edit.file) ?? [])),
    isBuiltOn: step.isBuiltOn || step.undo.some(isCut),
  }));
}
