import type { Problem } from "../compiler/problem";
import { PHASE, phaseOf } from "../diagnosis/phase";
import { byExpertChoice } from "./rank";
import { makeTogether } from "./batch";
import { lacksName, newErrors, type Move, type State, type StateMaker } from "./states";

/** Up to this many errors may well share one cause, so their fixes compete. Beyond it, the first that works is taken. */
const FEW_ERRORS = 6;
const LARGEST_BATCH = 100;
/** How many uncovering fixes may follow each other, and how many are followed up at each step. */
const DEEPEST = 3;
const WIDEST = 3;

/** Mends one error after another. A step that uncovers errors is kept only with the steps that mend those. */
export class RepairSearch {
  /** @param isThorough also tries an error's dearer moves after one has mended it, and moves that only go halfway */
  constructor(
    private readonly maker: StateMaker,
    private readonly movesFor: (state: State, targets: readonly Problem[]) => Move[],
    private readonly inScope: (problem: Problem) => boolean,
    private readonly isThorough = false,
  ) {}

  async run(first: State): Promise<State> {
    let state = first;
    let isBatching = true;
    const { refusals } = this.maker;
    while (this.maker.refusals === refusals) {
      const { errors, abandoned } = state;
      const open = errors.filter((error) => this.inScope(error) && !abandoned.includes(error));
      if (open.length === 0) break;
      const batched: State | null = isBatching && open.length > FEW_ERRORS ? await this.batch(state, open) : null;
      isBatching = batched !== null;
      const targets = inWorkingOrder(open);
      state = batched ?? (await this.advance(state, targets, 0)) ?? { ...state, abandoned: [...abandoned, ...targets] };
    }
    return state;
  }

  /** Tries each error's best move, all at once. */
  private batch(state: State, errors: readonly Problem[]): Promise<State | null> {
    const moves = this.rankedMoves(state, errors.slice(0, LARGEST_BATCH));
    const best = errors.flatMap((error) => moves.find((move) => move.problem === error) ?? []);
    return makeTogether(this.maker, state, best.filter(keepsBehaviour));
  }

  /** A state in which one of the targets is mended and no new error is left. */
  private async advance(state: State, targets: readonly Problem[], depth: number): Promise<State | null> {
    const moves = this.rankedMoves(state, targets);
    // A longer chain of safer moves is better than one step that is less safe.
    for (const risk of [...new Set(moves.map(riskOf))].sort()) {
      const next = await this.bestOf(
        state,
        moves.filter((move) => riskOf(move) === risk),
        depth,
      );
      if (next) return next;
    }
    return null;
  }

  private async bestOf(state: State, moves: readonly Move[], depth: number): Promise<State | null> {
    const resolving: { move: Move; next: State }[] = [];
    const uncovering: { move: Move; next: State }[] = [];
    for (const move of moves) {
      const isMended = resolving.some((other) => other.move.problem === move.problem);
      if (isMended && !this.isThorough && !changesDeclaration(move)) continue;
      const result = await this.maker.after(state, [move], this.isThorough);
      if (!result || result.failed.length > 0) continue;
      const { next } = result;
      if (newErrors(next).length > 0) uncovering.push({ move, next });
      else if (state.errors.length <= FEW_ERRORS && next.errors.some(this.inScope)) resolving.push({ move, next });
      else return (move.candidate.price === "copy" ? await this.borrowInstead(uncovering) : null) ?? next;
    }
    const [fewest] = resolving.sort(byErrorsLeft);
    if (fewest) {
      const wider =
        depth < DEEPEST ? uncovering.find(({ move, next }) => mendsMore(move, next, fewest.next)) : undefined;
      const settled = wider && (await this.settle(wider.next, depth + 1));
      return settled ?? (await makeTogether(this.maker, state, independent(state, resolving))) ?? fewest.next;
    }
    const opening = uncovering.find(({ move, next }) => depth === 0 && opensOtherCrates(move, next));
    if (opening) return opening.next;
    for (const { next } of depth < DEEPEST ? uncovering.sort(byErrorsLeft).slice(0, WIDEST) : []) {
      const settled = await this.settle(next, depth + 1);
      if (settled) return settled;
    }
    return uncovering.find(({ move, next }) => depth === 0 && onlyReveals(state, move, next))?.next ?? null;
  }

  /** Before a copy is accepted: a cheaper move whose only fault is a borrow error that a free move mends. */
  private async borrowInstead(uncovering: readonly { next: State }[]): Promise<State | null> {
    const start = uncovering.find(({ next }) =>
      newErrors(next).every((error) => phaseOf(error) === PHASE.borrows),
    )?.next;
    if (!start) return null;
    const freeMoves = (state: State, targets: readonly Problem[]): Move[] =>
      this.movesFor(state, targets).filter(({ candidate }) => candidate.price === "free");
    return new RepairSearch(this.maker, freeMoves, this.inScope).settle(start, DEEPEST);
  }

  /** Mends every error that the last step uncovered, or gives up. */
  private async settle(start: State, depth: number): Promise<State | null> {
    let state: State | null = start;
    while (state) {
      const owed = newErrors(state, start.path.length);
      if (owed.length === 0) return state;
      state = owed.every(this.inScope) ? await this.advance(state, inWorkingOrder(owed), depth) : null;
    }
    return null;
  }

  private rankedMoves(state: State, targets: readonly Problem[]): Move[] {
    return this.movesFor(state, targets).sort((a, b) => byExpertChoice(a.candidate, b.candidate));
  }
}

function keepsBehaviour({ candidate }: Move): boolean {
  return candidate.price !== "behaviour";
}

function riskOf(move: Move): number {
  return (move.candidate.standing === "sound" ? 0 : 2) + (keepsBehaviour(move) ? 0 : 1);
}

/** Such a move may mend several errors at their root, so it is worth a trial even when a cheaper one has worked. */
function changesDeclaration({ candidate }: Move): boolean {
  return candidate.price === "signature" || candidate.edits.some((edit) => /\bCopy\b/.test(edit.text));
}

function byErrorsLeft(a: { next: State }, b: { next: State }): number {
  return a.next.errors.length - b.next.errors.length;
}

/** Whether a move mends more of the known errors than its rival, and uncovers only those of a later phase. */
function mendsMore({ problem }: Move, next: State, rival: State): boolean {
  const uncovered = newErrors(next);
  return (
    next.errors.length - uncovered.length < rival.errors.length &&
    uncovered.every((error) => phaseOf(error) > phaseOf(problem))
  );
}

/** The moves, if each mends only its own error; otherwise none, as one of them may make another needless. */
function independent(state: State, resolving: readonly { move: Move; next: State }[]): Move[] {
  return resolving.every(({ next }) => next.errors.length === state.errors.length - 1)
    ? resolving.map(({ move }) => move)
    : [];
}

/** The errors to work on next. Those of an early phase come first, since later ones often follow from them. */
function inWorkingOrder(errors: readonly Problem[]): Problem[] {
  return errors.toSorted((a, b) => phaseOf(a) - phaseOf(b)).slice(0, errors.length > FEW_ERRORS ? 1 : FEW_ERRORS);
}

/** Cargo checks a crate only once those that it uses compile, so errors that appear there are not the move's doing. */
function opensOtherCrates({ problem, changesInterface }: Move, next: State): boolean {
  return !changesInterface && newErrors(next).every((error) => error.crate !== problem.crate);
}

/** Whether a mended name or syntax error only let the compiler reach errors that were elsewhere all along. */
function onlyReveals(state: State, move: Move, next: State): boolean {
  const { problem } = move;
  const isNameOrSyntax = phaseOf(problem) === PHASE.syntax || lacksName(move);
  if (!isNameOrSyntax || !keepsBehaviour(move) || next.errors.length > state.errors.length) return false;
  return newErrors(next).every(
    (error) => phaseOf(error) > phaseOf(problem) && (error.file !== problem.file || error.line !== problem.line),
  );
}
