import type { Parser } from "web-tree-sitter";
import { problemKey, type Edit, type Problem } from "../compiler/problem";
import { Diagnoses } from "../diagnosis/diagnoses";
import type { Diagnosis } from "../diagnosis/diagnosis";
import { candidatesIn, type RuleFailureHandler } from "../fixes/candidates";
import { asGuess, type Candidate, type FixRule } from "../fixes/fix";
import { isHarmlessAddition } from "../fixes/standing/harmless";
import { withSyntaxTrees } from "../syntax/syntax-trees";
import { closest } from "../syntax/navigation";
import type { SyntaxTrees } from "../syntax/syntax-trees";
import { ProtectedText } from "./protected-text";
import type { Move, State } from "./states";

const MOST_CANDIDATES = 12;

/** Judges the candidates for one error again, by what is known beyond it. */
export type Heed = (candidates: Candidate[], diagnosis: Diagnosis, state: State) => Candidate[];

/** The moves that a repair may make, with the doubts that reviews of earlier searches have raised. */
export class Moves {
  private readonly doubts = new Map<string, string>();
  private readonly found = new WeakMap<Problem, Move[]>();

  constructor(
    private readonly parser: Parser,
    private readonly rules?: readonly FixRule[],
    private readonly onRuleFailure?: RuleFailureHandler,
    private readonly heed: Heed = (candidates) => candidates,
  ) {}

  /** Makes the move a guess wherever it comes up again. */
  doubt({ problem, candidate }: Move, doubt: string): void {
    this.doubts.set(keyOf(problem, candidate), doubt);
  }

  for(state: State, targets: readonly Problem[], takesGuesses: boolean): Move[] {
    this.find(
      state,
      targets.filter((problem) => !this.found.has(problem)),
    );
    return targets.flatMap((problem) =>
      (this.found.get(problem) ?? [])
        .map((move) => {
          const doubt = this.doubts.get(keyOf(problem, move.candidate));
          return doubt === undefined ? move : { ...move, candidate: asGuess(move.candidate, doubt) };
        })
        .filter(({ candidate }) => takesGuesses || candidate.standing === "sound")
        .slice(0, MOST_CANDIDATES),
    );
  }

  private find(state: State, targets: readonly Problem[]): void {
    const protectedText = new ProtectedText(state.sources);
    const diagnoses = new Diagnoses(state);
    withSyntaxTrees(this.parser, state.sources, (trees) => {
      for (const problem of targets) {
        const diagnosis = diagnoses.of(problem);
        const candidates = candidatesIn({ diagnosis, diagnoses, trees }, this.rules, this.onRuleFailure);
        const moves = this.heed(candidates, diagnosis, state)
          .filter(({ standing, edits }) => standing !== "scaffold" && protectedText.survives(edits))
          .map((candidate) => ({
            problem,
            diagnosis,
            candidate,
            changesInterface: changesInterface(trees, candidate.edits),
          }));
        this.found.set(problem, moves);
      }
    });
  }
}

function keyOf(problem: Problem, { title }: Candidate): string {
  return problemKey(problem) + title;
}

function changesInterface(trees: SyntaxTrees, edits: readonly Edit[]): boolean {
  return edits.some((edit) => {
    const node = trees.nodeAt(edit);
    const isMutBinding = edit.text === "mut " && node?.type === "identifier";
    const isHarmless = isHarmlessAddition(edit) || (edit.start === edit.end && isMutBinding);
    return !isHarmless && !closest(node, "block", "attribute_item");
  });
}
