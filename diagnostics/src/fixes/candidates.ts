import type { Parser } from "web-tree-sitter";
import type { Edit, Problem } from "../compiler/problem";
import { Diagnoses } from "../diagnosis/diagnoses";
import { withSyntaxTrees } from "../syntax/syntax-trees";
import { isApplicable, worthTrying } from "./candidate-list";
import { compilerCandidates } from "./compiler-candidates";
import { answers, type Candidate, type Checked, type FixRule, type Proposal, type RuleContext } from "./fix";
import { RULES } from "./rules/all-rules";
import { scaffoldCost } from "./scaffolds";
import { tokenChange } from "./token-change";

export type RuleFailureHandler = (rule: FixRule, error: unknown) => void;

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
    candidatesIn(
      { diagnosis: diagnoses.of(problem), diagnoses, problem, problems: checked.problems, trees },
      rules,
      onFailure,
    ),
  );
}

/** Like `candidatesFor`, on trees that several problems share. */
export function candidatesIn(
  context: RuleContext,
  rules: readonly FixRule[] = RULES,
  onFailure?: RuleFailureHandler,
): Candidate[] {
  const { problem, problems } = context;
  const { sources } = context.trees;
  const answering = rules.filter((rule) => answers(rule, context.diagnosis));
  const proposed = answering.flatMap((rule) =>
    proposalsOf(rule, context, onFailure)
      .map((proposal) => ({ ...proposal, edits: distinctEdits(proposal.edits) }))
      .filter((proposal) => isApplicable(proposal.edits, sources))
      .map((proposal): Candidate => {
        const dodges = !proposal.restates && scaffoldCost(tokenChange(proposal.edits, sources)) !== null;
        return { ...proposal, scaffold: proposal.scaffold === true || dodges, origin: rule.name };
      }),
  );
  // A rule knows the user's names and what its edit costs, so its wording wins over the compiler's.
  return worthTrying([...proposed, ...compilerCandidates(problem, { sources, problems })], sources);
}

function proposalsOf(rule: FixRule, context: RuleContext, onFailure?: RuleFailureHandler): Proposal[] {
  try {
    return rule.propose(context);
  } catch (error) {
    onFailure?.(rule, error);
    return [];
  }
}

/** A rule may reach one place along two paths. Closing brackets are the exception: nested wraps need them all. */
function distinctEdits(edits: readonly Edit[]): Edit[] {
  const keyOf = (edit: Edit, index: number): string =>
    /^[)>\]}]+$|[(<]$/.test(edit.text) ? String(index) : JSON.stringify([edit.file, edit.start, edit.end, edit.text]);
  return [...new Map(edits.map((edit, index) => [keyOf(edit, index), edit])).values()];
}
