import type { Parser } from "web-tree-sitter";
import { applyEdits } from "../compiler/edits";
import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { withChanges } from "../compiler/sources";
import { outcomeKey } from "./candidate-list";
import { candidatesFor, type RuleFailureHandler } from "./candidates";
import { composeEdits } from "./compose-edits";
import type { Candidate, Checked, FixRule, Trial } from "./fix";
import { followProblems } from "./follow-problems";
import { PHASE, phaseOf } from "./phases";
import { keepsAssertionsAndStrings } from "./protected-text";
import { byExpertChoice } from "./rank";
import { judge } from "./verdict";

export interface RepairRequest {
  checked: Checked;
  trial: Trial;
  parser: Parser;
  /** Which errors to mend; all by default. It is also asked about errors that appear on the way. */
  inScope?: (problem: Problem) => boolean;
  /** The most trials to run. By default it grows with the number of errors. */
  maxTrials?: number;
  rules?: readonly FixRule[];
  onRuleFailure?: RuleFailureHandler;
}

export interface RepairStep {
  code: string | null;
  title: string;
  cost: string;
}

/** The code after some steps, as the compiler saw it. */
interface State extends Checked {
  errors: Problem[];
  steps: RepairStep[];
  edits: Edit[];
  /** The outcome of each step, so that a chain never returns to an earlier text. */
  visited: string[];
  /** For each error, the number of the step that uncovered it; 0 for those that were there at the start. */
  appearedAt: ReadonlyMap<Problem, number>;
  /** The errors for which the search has found nothing. */
  abandoned: Problem[];
}

interface Move {
  problem: Problem;
  candidate: Candidate;
}

/** Up to this many errors may well share one cause, so their fixes compete. Beyond it, the first that works is taken. */
const FEW_ERRORS = 6;
const MOST_CANDIDATES = 12;
/** How many uncovering fixes may follow each other, and how many are followed up at each step. */
const DEEPEST = 3;
const WIDEST = 3;
const NAME_NOT_FOUND = /^(cannot find|unresolved import|failed to resolve)|is private$/;

export class RepairSearch {
  private readonly tried = new Map<string, Problem[]>();

  constructor(private readonly request: RepairRequest & Required<Pick<RepairRequest, "inScope" | "maxTrials">>) {}

  async run(): Promise<State> {
    const { checked, inScope } = this.request;
    const first = errorsOf(checked.problems);
    const appearedAt = new Map(first.map((error) => [error, 0]));
    let state: State = { ...checked, errors: first, steps: [], edits: [], visited: [], appearedAt, abandoned: [] };
    while (this.tried.size < this.request.maxTrials) {
      const { errors, abandoned } = state;
      const open = errors.filter((error) => inScope(error) && !abandoned.includes(error));
      if (open.length === 0) break;
      const targets = inWorkingOrder(open);
      state = (await this.advance(state, targets, 0)) ?? { ...state, abandoned: [...abandoned, ...targets] };
    }
    return state;
  }

  /** A state in which one of the targets is mended and no new error is left. */
  private async advance(state: State, targets: readonly Problem[], depth: number): Promise<State | null> {
    const moves = this.movesFor(state, targets);
    const changesBehaviour = (move: Move): boolean => move.candidate.price === "behaviour";
    // A longer chain that keeps the behaviour is better than one step that does not.
    return (
      (await this.bestOf(
        state,
        moves.filter((move) => !changesBehaviour(move)),
        depth,
      )) ?? (await this.bestOf(state, moves.filter(changesBehaviour), depth))
    );
  }

  private async bestOf(state: State, moves: readonly Move[], depth: number): Promise<State | null> {
    const resolving: State[] = [];
    const uncovering: { move: Move; next: State }[] = [];
    for (const move of moves) {
      const next = await this.attempt(state, move);
      if (!next) continue;
      if (errorsSince(next, next.steps.length).length > 0) uncovering.push({ move, next });
      else if (state.errors.length > FEW_ERRORS || !next.errors.some(this.request.inScope)) return next;
      else resolving.push(next);
    }
    const fewest = resolving.sort((a, b) => a.errors.length - b.errors.length)[0];
    if (fewest) return fewest;
    uncovering.sort((a, b) => a.next.errors.length - b.next.errors.length);
    for (const { next } of depth < DEEPEST ? uncovering.slice(0, WIDEST) : []) {
      const settled = await this.settle(next, depth + 1);
      if (settled) return settled;
    }
    return uncovering.find(({ move, next }) => depth === 0 && onlyReveals(state, move, next))?.next ?? null;
  }

  /** Mends every error that the last step uncovered, or gives up. */
  private async settle(start: State, depth: number): Promise<State | null> {
    const debt = start.steps.length;
    let state: State | null = start;
    while (state) {
      const owed = errorsSince(state, debt);
      if (owed.length === 0) return state;
      state = owed.every(this.request.inScope) ? await this.advance(state, inWorkingOrder(owed), depth) : null;
    }
    return null;
  }

  private movesFor(state: State, targets: readonly Problem[]): Move[] {
    const { parser, rules, onRuleFailure } = this.request;
    return targets
      .flatMap((problem) =>
        candidatesFor(problem, state, parser, rules, onRuleFailure)
          .filter((candidate) => !candidate.scaffold)
          .slice(0, MOST_CANDIDATES)
          .map((candidate) => ({ problem, candidate })),
      )
      .sort((a, b) => byExpertChoice(a.candidate, b.candidate));
  }

  /** The state after a move; null when the move fails, is not allowed, or is over the budget. */
  private async attempt(state: State, { problem, candidate }: Move): Promise<State | null> {
    const { checked, trial, maxTrials } = this.request;
    const edits = composeEdits(checked.sources, state.edits, candidate.edits);
    const key = outcomeKey(edits, checked.sources);
    if (key === "" || state.visited.includes(key)) return null;
    const changed = applyEdits((file) => checked.sources.read(file), edits);
    if (!this.tried.has(key)) {
      if (this.tried.size >= maxTrials || !keepsAssertionsAndStrings(checked.sources, changed)) return null;
      this.tried.set(key, await trial(changed));
    }
    const problems = this.tried.get(key) ?? [];
    if (judge(candidate, problem, state.errors, problems).verdict === "fails") return null;
    const errors = errorsOf(problems);
    const was = followProblems(state.errors, candidate.edits, errors);
    const steps = [...state.steps, { code: problem.code, title: candidate.title, cost: candidate.cost }];
    return {
      sources: withChanges(checked.sources, changed),
      problems,
      errors,
      steps,
      edits,
      visited: [...state.visited, key],
      appearedAt: new Map(
        errors.map((error) => [error, state.appearedAt.get(was.get(error) ?? error) ?? steps.length]),
      ),
      abandoned: errors.filter((error) => state.abandoned.includes(was.get(error) ?? error)),
    };
  }
}

/** The errors that first appeared with the given step or a later one. */
function errorsSince(state: State, step: number): Problem[] {
  return state.errors.filter((error) => (state.appearedAt.get(error) ?? 0) >= step);
}

/** The errors to work on next. Those of an early phase come first, since later ones often follow from them. */
function inWorkingOrder(errors: readonly Problem[]): Problem[] {
  return errors.toSorted((a, b) => phaseOf(a) - phaseOf(b)).slice(0, errors.length > FEW_ERRORS ? 1 : FEW_ERRORS);
}

/** Whether a mended name or syntax error only let the compiler reach errors that were elsewhere all along. */
function onlyReveals(state: State, { problem, candidate }: Move, next: State): boolean {
  const isNameOrSyntax = phaseOf(problem) === PHASE.syntax || NAME_NOT_FOUND.test(problem.message);
  if (!isNameOrSyntax || candidate.price === "behaviour" || next.errors.length > state.errors.length) return false;
  return errorsSince(next, next.steps.length).every(
    (error) => phaseOf(error) > phaseOf(problem) && (error.file !== problem.file || error.line !== problem.line),
  );
}
