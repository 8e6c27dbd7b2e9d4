import { composeEdits } from "../compiler/compose-edits";
import { applyEdits, areSameTexts, type Texts } from "../compiler/edits";
import { LineIndex } from "../compiler/positions";
import { saysTheSame, type Problem } from "../compiler/problem";
import { withChanges } from "../compiler/sources";
import { Causes } from "../diagnosis/causes/causes";
import type { Trial } from "../fixes/fix";
import { inViewOfCauses } from "../fixes/standing/history";
import type { Followed } from "./follow/follow";
import { followAll, type Bulk } from "./follow/follow-all";
import { describe } from "./follow/proposal";
import { repair, type Repair, type RepairRequest, type RepairStep } from "./repair";

export interface WholeRepairRequest extends RepairRequest {
  /** The titles of steps that must not be taken. */
  rejected?: ReadonlySet<string>;
}

/** Follows the user's changes, and then searches for a repair of the errors that are left. */
export async function wholeRepair(request: WholeRepairRequest): Promise<Repair> {
  const { checked, parser, guesses = "list", inScope = () => true, rejected } = request;
  const causes = new Causes(checked, parser);
  const trial = remembering(request.trial);
  const bulk: Bulk = { ...request, trial, causes, inScope, isRejected: (title) => rejected?.has(title) ?? false };
  const after = (followed: Followed, wanted = guesses): Promise<Repair> =>
    searchAfter(followed, { ...request, trial, guesses: wanted }, causes);

  const sound = await followAll(bulk);
  const nameless =
    guesses === "none"
      ? []
      : causes.all.filter((cause) => cause.problems.some(inScope) && causes.likelyRenames(cause).length > 0);
  if (guesses === "none" || (!sound.leftGuess && nameless.length === 0)) return after(sound);

  const careful = await after(sound, "none");
  const remains = (problem: Problem): boolean => careful.remaining.some((other) => saysTheSame(problem, other));
  const bold = await followAll(
    bulk,
    nameless.filter(({ problems }) => problems.some(remains)),
  );
  if (!bold.outcomes.some(({ standing, places }) => standing === "guess" && places.length > 0)) return after(sound);
  const guessed = await after(bold);
  if (guesses === "apply") return guessed;
  return { ...careful, guesses: [...guessed.steps.filter(({ standing }) => standing === "guess"), ...guessed.guesses] };
}

async function searchAfter(followed: Followed, request: WholeRepairRequest, causes: Causes): Promise<Repair> {
  const { checked: first, parser, trial, rejected } = request;
  const texts = applyEdits((file) => first.sources.read(file), followed.edits);
  const checked = { ...first, sources: withChanges(first.sources, texts), problems: followed.problems };
  const causesLeft = texts.size > 0 ? new Causes(checked, parser) : causes;
  const rest = await repair({
    ...request,
    checked,
    trial: (changed, hints) => trial(new Map([...texts, ...changed]), hints),
    heed: (candidates, diagnosis, state) =>
      inViewOfCauses(candidates, diagnosis, causesLeft, state).filter(
        ({ title, undoes }) => !undoes && !rejected?.has(title),
      ),
  });
  const steps = followed.outcomes.flatMap((outcome): RepairStep[] => {
    const { change, places, standing } = outcome;
    const cause = causes.all.find(
      (each) => each.change === change || each.places.some((place) => place.start === places[0]?.start),
    );
    const [problem, place] = [cause?.problems[0], places[0]];
    if (!place) return [];
    const line = new LineIndex(first.sources.read(place.file) ?? "").positionAt(place.start).line + 1;
    const at = { code: problem?.code ?? null, file: problem?.file ?? place.file, line: problem?.line ?? line };
    return [{ ...at, ...describe(outcome, causes.comparison), standing: standing === "sound" ? "sound" : "guess" }];
  });
  return { ...rest, steps: [...steps, ...rest.steps], edits: composeEdits(first.sources, followed.edits, rest.edits) };
}

/** The sound repair and the one with guesses share many of their trials. */
export function remembering(trial: Trial): Trial {
  const known: { changed: Texts; problems: Promise<Problem[]> }[] = [];
  return (changed, hints) => {
    const problems = known.find((other) => areSameTexts(other.changed, changed))?.problems ?? trial(changed, hints);
    known.push({ changed, problems });
    return problems;
  };
}
