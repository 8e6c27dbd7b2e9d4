import type { Parser } from "web-tree-sitter";

import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { Diagnoses } from "../diagnosis/diagnoses";
import { withSyntaxTrees } from "../syntax/syntax-trees";
import { closest } from "../syntax/navigation";
import type { SyntaxTrees } from "../syntax/syntax-trees";
import { candidatesIn, type RuleFailureHandler } from "../fixes/candidates";
import type { Checked, FixRule, Trial } from "../fixes/fix";
import { ProtectedText } from "./protected-text";
import { RepairSearch } from "./search";
import { firstState, StateMaker, type Move, type State } from "./states";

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

export interface Repair {
  compiles: boolean;
  steps: RepairStep[];
  /** All steps in one, against the texts that were checked. */
  edits: Edit[];
  /** The crate's errors after the edits, with offsets into the edited texts. */
  remaining: Problem[];
}

const TRIALS = { base: 50, perError: 5, most: 300 };
const MOST_CANDIDATES = 12;

/** Searches for a short chain of real fixes. The result has been compiled exactly as it is returned. */
export async function repair(request: RepairRequest): Promise<Repair> {
  const { checked, trial, parser, rules, onRuleFailure, inScope = () => true } = request;
  const count = errorsOf(checked.problems).filter(inScope).length;
  const maxTrials = request.maxTrials ?? Math.min(TRIALS.base + TRIALS.perError * count, TRIALS.most);
  const movesFor = (state: State, targets: readonly Problem[]): Move[] => {
    const protectedText = new ProtectedText(state.sources);
    const diagnoses = new Diagnoses(state);
    return withSyntaxTrees(parser, state.sources, (trees) =>
      targets.flatMap((problem) =>
        candidatesIn(
          { diagnosis: diagnoses.of(problem), diagnoses, problem, problems: state.problems, trees },
          rules,
          onRuleFailure,
        )
          .filter(({ scaffold }) => !scaffold)
          .slice(0, MOST_CANDIDATES)
          .filter(({ edits }) => protectedText.survives(edits))
          .map((candidate) => ({ problem, candidate, changesInterface: changesInterface(trees, candidate.edits) })),
      ),
    );
  };
  const maker = new StateMaker(checked, trial, maxTrials);
  const quick = await new RepairSearch(maker, movesFor, inScope).run(firstState(checked));
  // The cheapest answer to one error may be what leaves another without any, and some errors take two steps.
  const mayDoBetter = quick.errors.some(inScope);
  const thorough = mayDoBetter
    ? await new RepairSearch(maker, movesFor, inScope, true).run(firstState(checked))
    : quick;
  const { errors, moves, edits } = thorough.errors.length < quick.errors.length ? thorough : quick;
  const steps = moves.map(({ problem, candidate }) => ({
    code: problem.code,
    title: candidate.title,
    cost: candidate.cost,
  }));
  return { compiles: errors.length === 0, steps, edits, remaining: errors };
}

/** An import, a derive, `pub` or a parameter's `mut` takes nothing away from those who use an item. */
const HARMLESS_ADDITION = /^\s*(use |pub\b|#\[derive)/;

function changesInterface(trees: SyntaxTrees, edits: readonly Edit[]): boolean {
  return edits.some((edit) => {
    const node = trees.nodeAt(edit);
    const isMutBinding = edit.text === "mut " && node?.type === "identifier";
    const isHarmless = edit.start === edit.end && (isMutBinding || HARMLESS_ADDITION.test(edit.text));
    return !isHarmless && !closest(node, "block", "attribute_item");
  });
}
