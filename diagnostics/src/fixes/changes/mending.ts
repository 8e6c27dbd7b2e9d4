import type { Edit, Span } from "../../compiler/problem";
import type { Diagnoses } from "../../diagnosis/diagnoses";
import type { Diagnosis } from "../../diagnosis/diagnosis";
import type { Change, ChangeOf } from "../../project/changes/change";
import type { Comparison } from "../../project/changes/comparison";
import type { Linked } from "../../syntax/loose/linked-tokens";
import type { SyntaxTrees } from "../../syntax/syntax-trees";
import type { RuleFailureHandler } from "../candidates";
import type { Standing } from "../fix";

/** New text, or a stretch of the user's, in which other rewrites still take place. */
export type Piece = string | Span;

/** Unlike edits, rewrites can nest: a call's arguments can change places while a name in one of them changes. */
export interface Rewrite extends Span {
  pieces: Piece[];
}

/** One way to mend a place. It is sound unless it says otherwise. */
export interface Option {
  rewrites: Rewrite[];
  /** What to check. It makes the option a guess. */
  doubt?: string;
  isScaffold?: boolean;
  /** It means what the code meant before, so it is kept where the compiler finds fault with every option. */
  isFallback?: boolean;
  /** A definition that this changes in turn. */
  ripple?: Change;
}

/** One place that has to follow a change. */
export interface Mending {
  /** Tells it from other mendings that start at the same place. */
  aspect: string;
  at: Span;
  /** The best first. The next is taken when the compiler finds fault. None if there is no way. */
  options: Option[];
  /** Where an error shows that an option failed; `at` by default. */
  scope?: Span;
  /** Only an error about a name does. */
  isNaming?: boolean;
  /** No error would show that it was left. */
  isSilent?: boolean;
  /** When all options fail, the place is left as it was. */
  isTentative?: boolean;
}

/** A name that refers to the changed item. */
export interface Use {
  token: Linked;
  /** The error that led to it. */
  diagnosis?: Diagnosis;
}

export interface Scene {
  comparison: Comparison;
  trees: SyntaxTrees;
  diagnoses: Diagnoses;
  /** All that are known, since one place can be hit by several. */
  changes: readonly Change[];
  onFailure?: RuleFailureHandler;
}

/** Gives nothing for a use that has followed the change already. */
export type Mender<K extends Change["kind"]> = (use: Use, change: ChangeOf<K>, scene: Scene) => Mending[];

export function standingOfOption({ doubt, isScaffold, rewrites }: Option): Standing {
  const hasHole = rewrites.some(({ pieces }) =>
    pieces.some((piece) => typeof piece === "string" && piece.includes(HOLE)),
  );
  if (isScaffold || hasHole) return "scaffold";
  return doubt === undefined ? "sound" : "guess";
}

export function rewrite({ file, start, end }: Span, ...pieces: Piece[]): Rewrite {
  return { file, start, end, pieces };
}

export function between(from: Span, start: number, end: number): Span {
  return { file: from.file, start, end };
}

export function asRewrites(edits: readonly Edit[]): Rewrite[] {
  return edits.map((edit) => rewrite(edit, edit.text));
}

export function only(...rewrites: Rewrite[]): Option[] {
  return [{ rewrites }];
}

/** What stands for a value that only the user can give. The editor makes a tab stop of it. */
export const HOLE = "todo!()";
