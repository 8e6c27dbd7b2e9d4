import type { Parser } from "web-tree-sitter";
import { errorsOf, problemKey, saysTheSame, type Edit, type Problem } from "../compiler/problem";
import type { RuleFailureHandler } from "../fixes/candidates";
import { asGuess, type Checked, type FixRule, type Trial } from "../fixes/fix";
import { Moves, type Heed } from "./moves";
import { Review } from "./review";
import { RepairSearch } from "./search";
import { firstState, StateMaker, type Move, type State, type Step } from "./states";

export interface RepairRequest {
  checked: Checked;
  trial: Trial;
  parser: Parser;
  /** Which errors to mend; all by default. It is also asked about errors that appear on the way. */
  inScope?: (problem: Problem) => boolean;
  /** Whether to `list` the guesses that could mend what sound fixes leave, to `apply` them, or to look for `none`. */
  guesses?: "list" | "apply" | "none";
  /** The most trials to search with. By default it grows with the number of errors. */
  maxTrials?: number;
  rules?: readonly FixRule[];
  heed?: Heed;
  onRuleFailure?: RuleFailureHandler;
}

export interface RepairStep {
  code: string | null;
  title: string;
  cost: string;
  standing: "sound" | "guess";
  /** For a guess, what to check. */
  doubt?: string;
  /** Where its error was. */
  file: string;
  line: number;
}

export interface Repair {
  compiles: boolean;
  steps: RepairStep[];
  /** The guesses that were found and left. */
  guesses: RepairStep[];
  /** The changes to Cargo.toml that could not be tried, for want of consent or of a network. */
  untried: (RepairStep & { reason: string; newPackage?: string })[];
  /** All steps in one, against the texts that were checked. */
  edits: Edit[];
  /** The crate's errors after the edits, with offsets into the edited texts. */
  remaining: Problem[];
}

const TRIALS = { base: 50, perError: 5, most: 300, toListGuesses: 25 };
/** Each review that finds something starts the search again, on trials that are mostly known by then. */
const MOST_REVIEWS = 8;

/** Searches for a short chain of sound fixes. The result has been compiled exactly as it is returned. */
export async function repair(request: RepairRequest): Promise<Repair> {
  const { checked, trial, guesses = "list", inScope = () => true } = request;
  const count = errorsOf(checked.problems).filter(inScope).length;
  const maxTrials = request.maxTrials ?? Math.min(TRIALS.base + TRIALS.perError * count, TRIALS.most);
  const maker = new StateMaker(checked, trial, maxTrials);
  const planner = new Planner(maker, request, inScope);
  const first = firstState(checked);
  const described = async (state: State, left: readonly Step[]): Promise<Repair> => {
    const { kept, withheld } = await planner.disentangled(first, state, guesses === "apply");
    return describe(kept, guesses === "none" ? [] : [...withheld, ...left], maker);
  };
  const sound = await planner.reviewed(first, false);
  if (guesses === "none" || !sound.errors.some(inScope)) return described(sound, []);

  if (request.maxTrials === undefined) maker.allow(guesses === "apply" ? maxTrials : TRIALS.toListGuesses);
  const bold = await planner.reviewed({ ...sound, abandoned: [] }, true);
  if (guesses === "list")
    return described(
      sound,
      bold.steps.filter(({ candidate }) => candidate.standing === "guess"),
    );
  // A sound step may be what stands in the way.
  const afresh = bold.errors.some(inScope) && sound.steps.length > 0 ? await planner.reviewed(first, true) : bold;
  return described(afresh.errors.length < bold.errors.length ? afresh : bold, []);
}

class Planner {
  private readonly moves: Moves;
  private readonly review: Review;

  constructor(
    private readonly maker: StateMaker,
    { parser, rules, onRuleFailure, heed }: RepairRequest,
    private readonly inScope: (problem: Problem) => boolean,
  ) {
    this.moves = new Moves(parser, rules, onRuleFailure, heed);
    this.review = new Review(maker, parser);
  }

  /** The best chain in which a review finds no fault. */
  async reviewed(start: State, takesGuesses: boolean): Promise<State> {
    const leftAlone = new Set<string>();
    for (let round = 0; round < MOST_REVIEWS; round++) {
      const state = await this.best(start, takesGuesses, leftAlone);
      const isNew = (problem: Problem): boolean => !start.steps.some((step) => step.problem === problem);
      const doubts = [...(await this.review.doubts(state))].filter(([step]) => isNew(step.problem));
      const halfDone = doubts.length > 0 ? [] : this.review.halfDone(state).filter(isNew);
      if (doubts.length + halfDone.length === 0) return this.review.tidied(state);
      for (const [step, doubt] of doubts) this.moves.doubt(step, doubt);
      for (const problem of halfDone) leftAlone.add(problemKey(problem));
    }
    return start;
  }

  /** Makes guesses of the steps that may hang on an error which remains, and takes them back unless guesses are wanted. */
  async disentangled(first: State, state: State, takesGuesses: boolean): Promise<{ kept: State; withheld: Step[] }> {
    const doubts = await this.review.entangled(state, this.inScope);
    const judged = state.steps.map((step) => {
      const doubt = doubts.get(step);
      return doubt === undefined ? step : { ...step, candidate: asGuess(step.candidate, doubt) };
    });
    if (takesGuesses || doubts.size === 0) return { kept: { ...state, steps: judged }, withheld: [] };
    this.maker.allow(1);
    const rest = await this.maker.without(state, [...doubts.keys()]);
    const known = [...first.errors, ...state.errors, ...state.steps.map(({ problem }) => problem)];
    const holds = rest?.errors.every((error) => known.some((other) => saysTheSame(error, other)));
    if (rest && holds) return { kept: rest, withheld: judged.filter((step) => !state.steps.includes(step)) };
    const tied = (step: Step): Step =>
      step.candidate.standing === "sound"
        ? { ...step, candidate: asGuess(step.candidate, "it was tried only together with a guess") }
        : step;
    return { kept: first, withheld: judged.map(tied) };
  }

  private async best(start: State, takesGuesses: boolean, leftAlone: ReadonlySet<string>): Promise<State> {
    const search = (isThorough: boolean): Promise<State> =>
      new RepairSearch(
        this.maker,
        (state, targets) =>
          this.moves.for(
            state,
            targets.filter((problem) => !leftAlone.has(problemKey(problem))),
            takesGuesses,
          ),
        this.inScope,
        isThorough,
      ).run(start);
    const quick = await search(false);
    // The cheapest answer to one error may be what leaves another without any, and some errors take two steps.
    const thorough = quick.errors.some(this.inScope) ? await search(true) : quick;
    return thorough.errors.length < quick.errors.length ? thorough : quick;
  }
}

function describe({ errors, steps, edits }: State, guesses: readonly Step[], { untried }: StateMaker): Repair {
  const brief = ({ problem: { code, file, line }, candidate: { title, cost, standing, doubt } }: Move): RepairStep => {
    return { code, title, cost, standing: standing === "sound" ? "sound" : "guess", doubt, file, line };
  };
  return {
    compiles: errors.length === 0,
    steps: steps.map(brief),
    guesses: guesses.map(brief),
    untried:
      errors.length > 0
        ? [...untried.values()].map(({ move, reason }) => ({
            ...brief(move),
            reason,
            newPackage: move.candidate.newPackage,
          }))
        : [],
    edits,
    remaining: errors,
  };
}
