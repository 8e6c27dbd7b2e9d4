import type { Problem } from "../../compiler/problem";
import { distinctPlaces, type Cause, type Causes } from "../../diagnosis/causes/causes";
import { canBeFollowed, mendingsFor } from "../../fixes/changes/menders";
import { STANDINGS, type Candidate, type Fix } from "../../fixes/fix";
import type { Change } from "../../project/changes/change";
import { withSyntaxTrees } from "../../syntax/syntax-trees";
import { judge } from "../verdict";
import { Draft } from "./draft";
import { follow, type FollowRequest } from "./follow";
import { describe, titleOf } from "./proposal";

export interface Following extends Pick<FollowRequest, "checked" | "parser" | "trial" | "onRuleFailure"> {
  causes: Causes;
}

/** With no history, this many unused items are tried for a missing name. */
export const MOST_RENAMES = 3;

/** A change with the others of its item, which cannot be followed apart. */
export function withSiblings(change: Change, { comparison }: Causes): Change[] {
  const isSibling = ({ now }: Change): boolean =>
    now === change.now ||
    (now.owner === change.now && now.kind === "field") ||
    (change.now.kind === "field" && change.now.owner === now);
  return [
    change,
    ...comparison.changes.filter((other) => other !== change && isSibling(other) && canBeFollowed(other)),
  ];
}

/** The fixes for a whole cause. Until `confirmFollowing` has run, each mends only what the errors show. */
export function followingCandidates(
  cause: Cause,
  causes: Causes,
  { parser, onRuleFailure }: Pick<Following, "parser" | "onRuleFailure">,
): Candidate[] {
  const { comparison, diagnoses } = causes;
  const changes = cause.change
    ? [cause.change].filter(canBeFollowed)
    : causes.likelyRenames(cause).slice(0, MOST_RENAMES);
  return withSyntaxTrees(parser, comparison.sources, (trees) =>
    changes.flatMap((change): Candidate[] => {
      const scene = { comparison, trees, diagnoses, changes: comparison.changes, onFailure: onRuleFailure };
      const options = cause.problems
        .flatMap((problem) =>
          causes.usesShownBy(problem, change).map((token) => ({ token, diagnosis: diagnoses.of(problem) })),
        )
        .flatMap((use) => mendingsFor(use, change, scene))
        .flatMap(({ options: [best] }) => best ?? []);
      const { edits } = new Draft(
        comparison.sources,
        options.flatMap(({ rewrites }) => rewrites),
      );
      if (edits.length === 0) return [];
      const standing = options.some(({ isScaffold }) => isScaffold) ? "scaffold" : "guess";
      const doubt = change.doubt ?? "the compiler has not been asked for the other uses yet";
      const cost = "changes the places that have errors";
      return [
        {
          title: titleOf(change),
          cost,
          price: "free",
          edits,
          standing,
          doubt,
          origin: "follow",
          confidence: "likely",
          follows: change,
        },
      ];
    }),
  );
}

/** Follows the change to its end, and gives the fix that does so. */
export async function confirmFollowing(candidate: Candidate, problem: Problem, context: Following): Promise<Fix> {
  const { checked, causes } = context;
  const { comparison } = causes;
  const changes = candidate.follows ? withSiblings(candidate.follows, causes) : [];
  const { edits, problems, outcomes } = await follow({ ...context, comparison, changes, most: "scaffold" });
  const [outcome] = outcomes;
  if (!outcome || edits.length === 0 || (outcome.change.isInferred && !outcome.isComplete))
    return { ...candidate, verdict: "fails", uncovered: [] };
  const made = outcomes.filter(({ places }) => places.length > 0);
  const standing = STANDINGS.findLast((worst) => made.some((each) => each.standing === worst)) ?? "sound";
  const places = distinctPlaces(made.flatMap((each) => each.places));
  const whole = { ...outcome, standing, places, doubt: made.find(({ doubt }) => doubt)?.doubt };
  const followed = { ...candidate, ...describe(whole, comparison), standing, edits, places: outcome.places };
  const fix = judge(followed, problem, checked.problems, problems);
  // It serves every error of the cause, so one that stays does not make it fail.
  return fix.verdict === "fails"
    ? { ...fix, verdict: "uncovers", uncovered: problems.filter(({ level }) => level === "error") }
    : fix;
}
