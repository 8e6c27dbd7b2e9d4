import type { Texts } from "../compiler/edits";
import type { Edit, Problem, Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import type { Diagnoses } from "../diagnosis/diagnoses";
import type { DiagnosisOf, Kind } from "../diagnosis/diagnosis";
import type { Change } from "../project/changes/change";
import type { Version } from "../project/changes/version";
import { isManifest } from "../project/manifest/manifest";
import { nodeAt } from "../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../syntax/syntax-trees";

/** What a fix costs the program. An expert prefers the earlier ones. */
export const PRICES = ["free", "signature", "conversion", "copy", "behaviour"] as const;
export type Price = (typeof PRICES)[number];

/** A change that a rule proposes. */
export interface Proposal {
  /** Imperative, with the user's names in backticks: "Borrow `names` in the loop". */
  title: string;
  /** One line: "copies the string". */
  cost: string;
  price: Price;
  edits: Edit[];
  /** Compiles by dodging the question. Most such edits are recognised without it. */
  scaffold?: boolean;
  /** Says the same in another form, so that a literal or a call which it repeats or absorbs is not taken for a dodge. */
  restates?: boolean;
  /** Every use that the old declaration allowed is still allowed, also one that no trial compiles. */
  asksLess?: boolean;
  /** What to check, where the rule knows of a doubt that the edit does not show. It makes the fix a guess. */
  doubt?: string;
  /** `likely` is tried first. `unlikely` is tried last, and ranks below the others of its price. */
  confidence?: "likely" | "unlikely";
  /** The crate that it adds, as long as the user has not agreed to that. Its version is then still open. */
  newPackage?: string;
}

export function changesManifest({ edits }: { edits: readonly Edit[] }): boolean {
  return edits.some(({ file }) => isManifest(file));
}

/** Apart from whether a fix compiles: does it do what the text meant, can that not be told, or does it dodge? */
export const STANDINGS = ["sound", "guess", "scaffold"] as const;
export type Standing = (typeof STANDINGS)[number];

export interface Judgement {
  standing: Standing;
  /** For a guess, what to check. */
  doubt?: string;
  /** For a sound fix, the names that a warning would show it to have harmed. */
  atStake?: string[];
}

/** Another meaning for the name that a candidate gives one to. */
export interface Rival {
  name: string;
  edits: Edit[];
  /** Edits that compile only if both meanings are one item. */
  sameItemTest?: Edit[];
}

export interface Candidate extends Omit<Proposal, "scaffold">, Judgement {
  /** The rule's name, or `compiler` for one of its suggestions. */
  origin: string;
  /** The candidate is sound only once trials have ruled these out. */
  rivals?: Rival[];
  /** The user's change that it finishes. Confirming it takes several trials, and completes its edits. */
  follows?: Change;
  /** The uses that it has found and mends. */
  places?: Span[];
  /** It takes back an edit of the user's, so no repair uses it. */
  undoes?: true;
}

export function asGuess<T extends Candidate>(candidate: T, doubt: string): T {
  return { ...candidate, standing: "guess", doubt };
}

export interface RuleContext<K extends Kind = Kind> {
  diagnosis: DiagnosisOf<K>;
  /** Those of the whole check, `diagnosis` included. */
  diagnoses: Diagnoses;

  trees: SyntaxTrees;
}

/** One kind of mistake. It proposes generously; the trial and the standing decide. */
export interface FixRule<K extends Kind = Kind> {
  name: string;
  /** The diagnoses that it answers. */
  kinds: readonly K[];
  propose(context: RuleContext<K>): Proposal[];
}

/** What a rule works from. `node` is the user's code at the error. */
export type Mistake<K extends Kind = Kind> = RuleContext<K> & { node: SyntaxNode };

/** Gives `propose` the facts of the kinds that the rule names. */
export function fixRule<K extends Kind>(rule: {
  name: string;
  kinds: readonly K[];
  propose(mistake: Mistake<K>): Proposal[];
}): FixRule {
  const propose = (context: RuleContext): Proposal[] => {
    const node = nodeAt(context.trees, context.diagnosis.at);
    // The engine asks a rule only about its own kinds.
    return node ? rule.propose({ ...(context as unknown as RuleContext<K>), node }) : [];
  };
  return { ...rule, propose };
}

export function answers(rule: FixRule, { kind, problem }: DiagnosisOf<Kind>): boolean {
  return problem.level === "error" && rule.kinds.includes(kind);
}

export type Verdict = "compiles" | "resolves" | "uncovers" | "fails" | "untried";

export interface Fix extends Candidate {
  verdict: Verdict;
  /** The errors that appear once the fix is applied. */
  uncovered: Problem[];
  /** A sentence, where a trial was wanted and cannot run. */
  whyUntried?: string;
}

/** A checked state of the user's code. */
export interface Checked {
  sources: Sources;
  problems: readonly Problem[];
  /** Versions that compiled, or are taken to have, the latest first. */
  earlier?: readonly Version[];
}

/**
 * Compiles the crate with the given files replaced, and returns all of its problems, with offsets
 * into the replaced texts. It rejects when it is cancelled or the compiler cannot be run.
 */
export type Trial = (changed: Texts, hints?: TrialHints) => Promise<Problem[]>;

export interface TrialHints {
  /** A quick first look at the crate that failed would then only add to the time. */
  isLikelyToPass?: boolean;
}

/** Whether a trial has said that only these texts cannot be tried, as when they need a download. */
export function isUntriable(error: unknown): error is { whyUntriable: string } {
  return error instanceof Error && "whyUntriable" in error;
}
