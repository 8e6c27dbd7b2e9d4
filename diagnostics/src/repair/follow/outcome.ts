import type { Problem, Span } from "../../compiler/problem";
import { distinctPlaces } from "../../diagnosis/causes/causes";
import { claimsOn } from "../../diagnosis/causes/claims/claims";
import { diagnose } from "../../diagnosis/diagnosis";
import { within } from "../../compiler/spans";
import { standingOfOption } from "../../fixes/changes/mending";
import type { Standing } from "../../fixes/fix";
import type { Change } from "../../project/changes/change";
import type { Comparison } from "../../project/changes/comparison";
import { canBeMistaken } from "../../project/changes/reshaped";
import { placeName } from "../../render/place-names";
import type { Entry } from "./ledger";

/** How following one change went. */
export interface Outcome {
  change: Change;
  /** Those that were mended. */
  places: Span[];
  standing: Standing;
  doubt?: string;
  /** Whether a place was left that a guess could mend. */
  leftGuess: boolean;
  /** Whether no error is left at a use, and none is new beside one. */
  isComplete: boolean;
  /** Places that no check compiles, and that may need the change too. */
  unchecked: Span[];
}

export interface Findings {
  change: Change;
  /** With its ripples. */
  family: readonly Change[];
  entries: readonly Entry[];
  unsure: readonly Span[];
  captured: Span | undefined;
  /** Those of the last trial, at their places in the user's text. */
  errors: readonly Problem[];
  isNew(error: Problem): boolean;
}

export function outcomeOf(findings: Findings, comparison: Comparison): Outcome {
  const { change, family, entries, unsure, errors } = findings;
  const { code, outlines, sources } = comparison;
  const chosen = entries.flatMap((entry) => entry.chosen ?? []);
  const places = distinctPlaces(
    entries.filter((entry) => entry.chosen?.rewrites.length).map(({ mending }) => mending.at),
  );
  const own = errors.filter((error) => claimsOn(diagnose(error, sources), family, comparison).length > 0);
  const isBeside = (error: Problem): boolean => {
    const holder = error.span && (code.exampleAt(error.span) ?? outlines.around(error.span)[0]?.at);
    return !!holder && findings.isNew(error) && places.some((place) => within(place, holder));
  };
  const faults = [...own, ...errors.filter(isBeside)];
  const [inExamples, inCode] = [true, false].map((is) =>
    faults.filter(({ span }) => Boolean(span && code.exampleAt(span)) === is),
  );
  const left = entries.filter((entry) => !entry.chosen);
  // While an error is left, the user will come back to the change. Once none is, what is left would stay hidden.
  const hidden = inCode?.length ? undefined : hiddenFault(findings, left, inExamples?.[0]?.span, comparison);
  const doubt =
    change.doubt ?? capturedDoubt(findings, comparison) ?? chosen.find((option) => option.doubt)?.doubt ?? hidden;
  const standing = doubt === undefined ? "sound" : "guess";
  return {
    change,
    places,
    standing: chosen.some((option) => standingOfOption(option) === "scaffold") ? "scaffold" : standing,
    doubt,
    leftGuess: left.some(({ mending }) => mending.options.some((option) => standingOfOption(option) === "guess")),
    isComplete: inCode?.length === 0,
    unchecked: distinctPlaces([...unsure, ...left.filter(isUntried).map(({ mending }) => mending.at)]),
  };
}

function isUntried({ evidence, isSettled }: Entry): boolean {
  return evidence === "assumed" && !isSettled;
}

function capturedDoubt({ change, captured }: Findings, { sources }: Comparison): string | undefined {
  return captured && `at ${placeName(sources, captured)}, \`${change.now.name}\` means something else`;
}

function hiddenFault(
  { change, unsure }: Findings,
  left: readonly Entry[],
  brokenExample: Span | null | undefined,
  { sources, code }: Comparison,
): string | undefined {
  const isSilent = (change.kind === "parameters" || change.kind === "fields") && canBeMistaken(change);
  const place =
    brokenExample ??
    left.find((entry) => entry.evidence !== "assumed" || entry.mending.isSilent || (isSilent && isUntried(entry)))
      ?.mending.at ??
    (isSilent ? unsure[0] : undefined);
  if (!place) return undefined;
  return code.exampleAt(place)
    ? `the example at ${placeName(sources, place)} has to follow too`
    : `${placeName(sources, place)} is left as it is, and may have to follow too`;
}
