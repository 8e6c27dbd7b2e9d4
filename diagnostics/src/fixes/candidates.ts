import type { Parser } from "web-tree-sitter";
import type { Edit, Problem } from "../compiler/problem";
import { isApplicable } from "../compiler/sources";
import { Diagnoses } from "../diagnosis/diagnoses";
import { withSyntaxTrees } from "../syntax/syntax-trees";
import { distinctProposals, inTrialOrder, type Sourced } from "./candidate-list";
import { compilerProposals } from "./compiler-proposals";
import { answers, type Candidate, type Checked, type FixRule, type RuleContext } from "./fix";
import { RULES } from "./rules/all-rules";
import { inViewOfGap } from "./standing/gap";
import { Revision, withRevision } from "./standing/revision";
import { withRivals } from "./standing/rivals";
import { standingOf } from "./standing/standing";

export type RuleFailureHandler = (rule: Pick<FixRule, "name">, error: unknown) => void;

/**
 * The compiler's suggestions and the rules' proposals for one problem, the one most worth trying first.
 * A rule that throws loses only its own proposals, and is reported to `onFailure`.
 */
export function candidatesFor(
  problem: Problem,
  checked: Checked,
  parser: Parser,
  rules: readonly FixRule[] = RULES,
  onFailure?: RuleFailureHandler,
): Candidate[] {
  const diagnoses = new Diagnoses(checked);
  return withSyntaxTrees(parser, checked.sources, (trees) =>
    candidatesIn({ diagnosis: diagnoses.of(problem), diagnoses, trees }, rules, onFailure),
  );
}

/** Like `candidatesFor`, on trees that several problems share. */
export function candidatesIn(
  context: RuleContext,
  rules: readonly FixRule[] = RULES,
  onFailure?: RuleFailureHandler,
): Candidate[] {
  const { diagnosis, trees } = context;
  const { sources } = trees;
  const attempt = <T>(name: string, work: () => T[]): T[] => {
    try {
      return work();
    } catch (error) {
      onFailure?.({ name }, error);
      return [];
    }
  };
  const proposed = rules
    .filter((rule) => answers(rule, diagnosis))
    .flatMap((rule) =>
      attempt(rule.name, () => rule.propose(context)).map((proposal) => ({ ...proposal, origin: rule.name })),
    )
    .map((proposal) => ({ ...proposal, edits: distinctEdits(proposal.edits) }))
    .filter((proposal) => isApplicable(proposal.edits, sources));
  const suggested = compilerProposals(diagnosis.problem, sources).map((proposal) => ({
    ...proposal,
    origin: "compiler",
  }));
  const judged = ({ scaffold, ...proposal }: Sourced): Candidate => {
    const revision = new Revision(proposal.edits, trees, { diagnosis, sources });
    return { ...proposal, ...withRevision(revision, () => standingOf({ ...proposal, scaffold }, revision)) };
  };
  // A rule knows the user's names and what its edit costs, so its wording wins over the compiler's.
  const distinct = distinctProposals([...proposed, ...suggested], sources);
  const candidates = distinct.flatMap((proposal) => attempt(proposal.origin, () => [judged(proposal)]));
  const [gap] = attempt("gaps", () => [context.diagnoses.gaps.of(diagnosis.problem)]);
  return withRivals(inTrialOrder(inViewOfGap(candidates, gap)), diagnosis, sources);
}

/** A rule may reach one place along two paths. Closing brackets are the exception: nested wraps need them all. */
function distinctEdits(edits: readonly Edit[]): Edit[] {
  const keyOf = (edit: Edit, index: number): string =>
    /^[)>\]}]+$|[(<]$/.test(edit.text) ? String(index) : JSON.stringify([edit.file, edit.start, edit.end, edit.text]);
  return [...new Map(edits.map((edit, index) => [keyOf(edit, index), edit])).values()];
}
