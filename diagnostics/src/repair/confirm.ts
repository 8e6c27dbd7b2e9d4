import { undoingEdits } from "../compiler/compose-edits";
import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { withEdits } from "../compiler/sources";
import { asGuess, type Candidate, type Checked, type Fix } from "../fixes/fix";
import { lossShownBy } from "../fixes/standing/new-warnings";
import { rivalryText } from "../fixes/standing/rivals";
import { judge } from "./verdict";

/** All of the crate's problems once the edits are made. */
export type EditTrial = (edits: readonly Edit[]) => Promise<readonly Problem[]>;

/** With more meanings than this to rule out, a name is simply ambiguous. */
const MOST_RIVALS = 8;

/** Tries one candidate, and gives its verdict together with its standing as the trials leave it. */
export async function confirm(
  candidate: Candidate,
  problem: Problem,
  checked: Checked,
  trial: EditTrial,
): Promise<Fix> {
  const { sources } = checked;
  const problems = await trial(candidate.edits);
  const fix = judge(candidate, problem, checked.problems, problems);
  if (fix.verdict === "fails" || fix.standing !== "sound") return fix;
  const after = { problems, sources: withEdits(sources, candidate.edits) };
  const doubt =
    lossShownBy(candidate, undoingEdits(sources, candidate.edits), checked.problems, after) ??
    (await rivalThatFits(candidate, problem, checked, trial));
  return doubt === undefined ? fix : asGuess(fix, doubt);
}

/** A missing name has one meaning only if every other does worse. */
export async function rivalThatFits(
  candidate: Candidate,
  problem: Problem,
  checked: Checked,
  trial: EditTrial,
): Promise<string | undefined> {
  const { rivals = [] } = candidate;
  const errorsLeft = rivals.length > 0 ? errorsOf(await trial(candidate.edits)).length : 0;
  const doesAsWell = async (edits: Edit[]): Promise<boolean> => {
    const after = await trial(edits);
    return (
      errorsOf(after).length <= errorsLeft &&
      judge({ ...candidate, edits }, problem, checked.problems, after).verdict !== "fails"
    );
  };
  for (const [count, rival] of rivals.entries()) {
    if (count >= MOST_RIVALS) return rivalryText(rival);
    if (!(await doesAsWell(rival.edits))) continue;
    if (!rival.sameItemTest || !(await doesAsWell(rival.sameItemTest))) return rivalryText(rival);
  }
  return undefined;
}
