import type { Parser } from "web-tree-sitter";
import { undoingEdits } from "../compiler/compose-edits";
import type { Problem } from "../compiler/problem";
import { withEdits } from "../compiler/sources";
import { PHASE, phaseOf } from "../diagnosis/phase";
import { lossShownBy } from "../fixes/standing/new-warnings";
import { Revision, withRevision } from "../fixes/standing/revision";
import { lossIn } from "../fixes/standing/standing";
import { namesIn } from "../syntax/bindings";
import { briefTrees, withSyntaxTrees } from "../syntax/syntax-trees";
import { enclosingFunction, enclosingStatement, nodeAt, same } from "../syntax/navigation";
import { rivalThatFits } from "./confirm";
import { entangledSteps } from "./entangled";
import { spansTouch } from "./follow-problems";
import { stepsThatLeaveUses } from "./left-behind";
import type { State, StateMaker, Step } from "./states";

const MAY_COPY = /\b(clone|cloned|copied|to_vec|to_owned|to_string|move)\b/;

/** Looks at a finished chain, where things show that no single step does. */
export class Review {
  constructor(
    private readonly maker: StateMaker,
    private readonly parser: Parser,
  ) {}

  /** The steps that were taken for sound and are not, each with what to check. */
  async doubts(state: State): Promise<Map<Step, string>> {
    const doubts = new Map<Step, string>();
    for (const step of state.steps.filter(({ candidate }) => candidate.standing === "sound")) {
      const { candidate, problem, from, undo } = step;
      const doubt =
        lossShownBy(candidate, undo, from.problems, state) ??
        this.lateLoss(state, step) ??
        (await rivalThatFits(candidate, problem, from, (edits) => this.maker.problemsAfter(from, edits)));
      if (doubt !== undefined) doubts.set(step, doubt);
    }
    return doubts;
  }

  /** The errors whose steps are of use only if the rest of their function is mended too, and it is not. */
  halfDone({ steps, errors, sources }: State): Problem[] {
    const stubborn = errors.filter((error) => phaseOf(error) === PHASE.borrows);
    return withSyntaxTrees(this.parser, sources, (trees) => {
      const hangsOn = ({ candidate, undo }: Step, error: Problem): boolean => {
        const site = nodeAt(trees, error.span);
        const isNear = undo.some((edit) => same(enclosingFunction(trees.nodeAt(edit)), enclosingFunction(site)));
        const touched = undo.flatMap((edit) => [
          ...namesIn(enclosingStatement(trees.nodeAt(edit)) ?? trees.nodeAt(edit)?.parent),
        ]);
        const sharesVariable = [...namesIn(site)].some((name) => touched.includes(name));
        return isNear && (candidate.price !== "free" || sharesVariable);
      };
      return steps
        .filter((step) => phaseOf(step.problem) === PHASE.borrows && stubborn.some((error) => hangsOn(step, error)))
        .map(({ problem }) => problem);
    });
  }

  /** The steps that may only answer a symptom: of an error that remains, or of a change that other uses have not followed. */
  async entangled(state: State, inScope: (problem: Problem) => boolean): Promise<Map<Step, string>> {
    if (state.errors.length === 0)
      return stepsThatLeaveUses(state, this.parser, (added) => this.maker.problemsWith(state, added));
    const treesOf = briefTrees(this.parser);
    return entangledSteps(state, ({ sources }) => treesOf(sources), inScope);
  }

  /** The chain without the steps that later ones have made needless. */
  async tidied(first: State): Promise<State> {
    let state = first;
    for (let at = state.steps.length - 2; at >= 0; at--) {
      const step = state.steps[at];
      const shorter = step && mayBeNeedless(state, step) ? await this.maker.without(state, [step]) : null;
      if (shorter && shorter.errors.length === 0) state = shorter;
    }
    return state;
  }

  /** A copy is judged again in the final text, where a later step may have begun to write to it. */
  private lateLoss(state: State, step: Step): string | undefined {
    const isLast = step.from === state.steps.at(-1)?.from;
    if (isLast || step.isBuiltOn || !step.candidate.edits.some(({ text }) => MAY_COPY.test(text))) return undefined;
    const redo = undoingEdits(state.sources, step.undo);
    const cause = { diagnosis: step.diagnosis, sources: step.from.sources };
    return withSyntaxTrees(this.parser, withEdits(state.sources, step.undo), (trees) =>
      withRevision(new Revision(redo, trees, cause), lossIn),
    );
  }
}

/** Trying every step would double the trials, so only the likely leftovers are tried. */
function mayBeNeedless({ steps, problems, errors }: State, step: Step): boolean {
  if (errors.length > 0) return false;
  const isUnused = problems.some(
    ({ code, span }) => /^unused_(mut|imports)$/.test(code ?? "") && step.undo.some((edit) => spansTouch(edit, span)),
  );
  const isOvertaken = steps
    .slice(steps.indexOf(step) + 1)
    .some((later) => later.from !== step.from && later.changesInterface);
  const addsTrait = step.candidate.edits.some(({ text }) => /derive|^, \p{Lu}\w*$/u.test(text));
  return (
    isUnused || (isOvertaken && step.candidate.price === "copy") || (addsTrait && step.from !== steps.at(-1)?.from)
  );
}
