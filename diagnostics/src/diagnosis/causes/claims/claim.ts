import { placesOf, type Span } from "../../../compiler/problem";
import type { Change, ChangeOf } from "../../../project/changes/change";
import type { Comparison } from "../../../project/changes/comparison";
import { startOfPath } from "../../../syntax/loose/expressions";
import { stretch, tokensIn, type Linked } from "../../../syntax/loose/linked-tokens";
import type { Diagnosis } from "../../diagnosis";

/** An error comes from a change. */
export interface Claim {
  change: Change;
  /** The names that have not followed it yet. None where the error only follows from those. */
  uses: Linked[];
}

export type Placed = Diagnosis & { at: Span };

/** The uses that an error shows, or undefined when it has nothing to do with the change. */
export type Claimant<K extends Change["kind"]> = (
  diagnosis: Placed,
  change: ChangeOf<K>,
  comparison: Comparison,
) => Linked[] | undefined;

/** The tokens that the compiler underlines, each list with the path that leads up to it. */
export function underlined({ problem, at }: Placed, { code }: Comparison): Linked[][] {
  const places = placesOf(problem).filter(({ primary }) => primary);
  return (places.length > 0 ? places : [at]).map((place) => {
    const words = code.wordsAt(place);
    const [first] = words;
    return first ? [...tokensIn(stretch(startOfPath(first), first)), ...words.slice(1)] : [];
  });
}

/** Every place that the compiler points to, in its notes too. */
export function mentionedPlaces({ problem }: Placed): Span[] {
  return [...problem.labels, ...problem.notes.flatMap(({ labels }) => labels)];
}

/** Whether the compiler names such a type anywhere in what it says. */
export function mentions({ problem }: Placed, type: RegExp): boolean {
  const said = [problem.message, ...problem.labels.map(({ text }) => text), ...problem.notes.map((n) => n.message)];
  return said.some((text) => type.test(text));
}

export function orNothing(uses: Linked[]): Linked[] | undefined {
  return uses.length > 0 ? uses : undefined;
}

/** Where the user changed only an `impl`, its error is about the trait's declaration, which is still the old one. */
export function oldDeclaration(
  { at }: Placed,
  { was, now }: Change,
  { code, outlines }: Comparison,
): Linked[] | undefined {
  if (!now.owner?.trait || at.file !== now.at.file || at.start < now.at.start || at.start >= now.headerAt.end)
    return undefined;
  const declared = outlines
    .named(was.name)
    .filter(({ owner }) => owner?.kind === "trait" && owner.name === was.owner?.name);
  return orNothing(declared.flatMap(({ nameAt }) => code.tokensAt(nameAt)));
}
