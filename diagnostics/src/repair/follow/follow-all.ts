import { errorsOf, type Problem } from "../../compiler/problem";
import type { Cause, Causes } from "../../diagnosis/causes/causes";
import { within } from "../../compiler/spans";
import { canBeFollowed } from "../../fixes/changes/menders";
import type { Change } from "../../project/changes/change";
import { canBeMistaken, originsOf } from "../../project/changes/reshaped";
import { mayName } from "../../project/changes/uses/roles";
import type { Linked } from "../../syntax/loose/linked-tokens";
import { follow, type Followed } from "./follow";
import { MOST_RENAMES, withSiblings, type Following } from "./offers";
import { titleOf } from "./proposal";

export interface Bulk extends Following {
  inScope(problem: Problem): boolean;
  isRejected(title: string): boolean;
}

/**
 * Follows all of the user's changes at once.
 * @param unexplained the causes for which an unused item may be taken as the new name; with them, guesses are made
 */
export async function followAll(
  bulk: Bulk,
  unexplained?: readonly Cause[],
): Promise<Followed & { leftGuess: boolean }> {
  const { checked, causes } = bulk;
  const { comparison } = causes;
  const most = unexplained ? "guess" : "sound";
  const claimed = errorsOf(checked.problems)
    .filter(bulk.inScope)
    .flatMap((error) => causes.claimsOn(error).flatMap(({ change }) => withSiblings(change, causes)));
  const unfinished = comparison.changes.filter(
    (change) => claimed.includes(change) || staleUses(change, causes).length > 0,
  );
  const silent = unfinished.filter((change) => !claimed.includes(change) && isSilent(change, claimed.length > 0, bulk));
  const doubted = silent.filter(
    (change) => claimed.length === 0 && change.kind !== "renamed" && !isBesideError(change, bulk),
  );
  const wanted = [...new Set([...claimed, ...silent, ...(await inferredFor(unexplained ?? [], bulk))])].filter(
    canBeFollowed,
  );
  const isGuess = (change: Change): boolean => change.doubt !== undefined || doubted.includes(change);
  const excluded = new Set(
    [...wanted, ...unfinished].filter(
      (change) => (most === "sound" && isGuess(change)) || bulk.isRejected(titleOf(change)),
    ),
  );
  for (;;) {
    const changes = wanted.filter((change) => !excluded.has(change));
    const leftGuess = wanted.length > changes.length;
    if (changes.length === 0) return { edits: [], problems: checked.problems, outcomes: [], leftGuess };
    const others = unfinished.filter((change) => !excluded.has(change) && !changes.includes(change));
    const followed = await follow({ ...bulk, comparison, changes, others, most });
    const unsound = followed.outcomes.filter(
      ({ standing, places }) => most === "sound" && standing !== "sound" && places.length > 0,
    );
    for (const { change } of unsound) for (const sibling of withSiblings(change, causes)) excluded.add(sibling);
    if (unsound.length > 0) continue;
    const outcomes = followed.outcomes.map((outcome) => {
      const doubt = `no error shows that the uses of \`${outcome.change.now.name}\` are meant to follow`;
      return doubted.includes(outcome.change) ? ({ ...outcome, standing: "guess", doubt } as const) : outcome;
    });
    return { ...followed, outcomes, leftGuess: leftGuess || outcomes.some((outcome) => outcome.leftGuess) };
  }
}

/** The names that may still be what they were before the change. */
function staleUses({ kind, was, now }: Change, { comparison }: Causes): Linked[] {
  const names = kind === "added" ? [now.owner?.name ?? ""] : [was.name];
  return names
    .flatMap((name) => comparison.code.occurrences(name))
    .filter((token) => mayName(was, token) && comparison.back(token));
}

/** Its old uses can compile and mean something else: arguments of one type, or a method that a trait has too. */
function isSilent(change: Change, isAmongOthers: boolean, bulk: Bulk): boolean {
  if (change.kind === "parameters" || change.kind === "fields")
    return canBeMistaken(change) || (originsOf(change).some((from, to) => from !== to) && isBesideError(change, bulk));
  if (change.kind !== "renamed" || change.was.kind === "module" || change.was.kind === "parameter") return false;
  return isAmongOthers || isBesideError(change, bulk);
}

/** What an old use gives can cause an error further on, which does not point back to it. */
function isBesideError(change: Change, { checked, causes, inScope }: Bulk): boolean {
  const functions = errorsOf(checked.problems)
    .filter((error) => inScope(error) && causes.claimsOn(error).length === 0)
    .flatMap(
      ({ span }) => (span && causes.comparison.outlines.around(span).find(({ kind }) => kind === "function")) ?? [],
    );
  return staleUses(change, causes).some((token) => functions.some(({ at }) => within(token, at)));
}

/** For each missing name, the likeliest unused item that fits all its uses. */
async function inferredFor(unexplained: readonly Cause[], bulk: Bulk): Promise<Change[]> {
  const { causes } = bulk;
  const found: Change[] = [];
  for (const cause of unexplained) {
    // A trait's method is missed on each type that has the trait.
    const isFound = ({ was, now }: Change): boolean =>
      found.some((other) => other.now === now && other.was.name === was.name);
    const renames = causes.likelyRenames(cause).filter((change) => !bulk.isRejected(titleOf(change)));
    for (const change of renames.some(isFound) ? [] : renames.slice(0, MOST_RENAMES)) {
      const { outcomes } = await follow({ ...bulk, comparison: causes.comparison, changes: [change], most: "guess" });
      if (!outcomes[0]?.isComplete) continue;
      found.push(change);
      break;
    }
  }
  return found;
}
