import { mayName } from "../../../project/changes/uses/roles";
import type { Linked } from "../../../syntax/loose/linked-tokens";
import { typesWithin } from "../../../syntax/type-queries";
import { within } from "../../../compiler/spans";
import { mentionedPlaces, orNothing, underlined, type Claimant } from "./claim";

/** A type or a trait is written without its new parameter. */
export const oldGenerics: Claimant<"generics"> = (diagnosis, { was, now }, comparison) => {
  const [tokens = []] = underlined(diagnosis, comparison);
  const names = tokens.filter(({ text }) => text === now.name || text === was.name);
  if (diagnosis.kind === "uninferred-type") {
    const marked = mentionedPlaces(diagnosis).flatMap((place) => comparison.code.tokensAt(place));
    const isValue = (name: Linked): boolean => name.text === now.name && /^(::|[({])$/.test(name.next?.text ?? "");
    return orNothing([...names, ...marked].filter((name) => isValue(name) && comparison.back(name)).slice(0, 1));
  }
  if (diagnosis.kind !== "missing-lifetime" && diagnosis.kind !== "wrong-generic-arguments") return undefined;
  // With other arguments, the compiler underlines only the bracket before them.
  const generic = tokens[0]?.text === "<" ? tokens[0].previous : undefined;
  return orNothing(generic?.text === now.name ? [generic] : names);
};

/** A `match` lacks the new variant, or an `impl` the trait's new item. */
export const lacksMember: Claimant<"added"> = (diagnosis, { now }, comparison) => {
  const place = comparison.code.tokensAt(diagnosis.at).slice(0, 1);
  if (diagnosis.kind === "missing-trait-items")
    return diagnosis.items.some(({ name }) => name === now.name) ? place : undefined;
  if (diagnosis.kind !== "missing-arms" || now.kind !== "variant") return undefined;
  const variant = new RegExp(`(?<!\\w)(${now.owner?.name}::|(?<!:))${now.name}(?!\\w)`);
  const isOfEnum = diagnosis.type && typesWithin(diagnosis.type).some(({ name }) => name === now.owner?.name);
  return (diagnosis.patterns?.some((pattern) => variant.test(pattern)) ?? isOfEnum) ? place : undefined;
};

/** A value is used with the type that it used to have. */
export const oldType: Claimant<"retyped"> = (diagnosis, { now }, comparison) => {
  if (!["type-mismatch", "wrong-operands", "unmet-bound", "wrong-signature"].includes(diagnosis.kind)) return undefined;
  const pointsAtIt = mentionedPlaces(diagnosis).some((place) => within(place, now.headerAt));
  const isUsed = underlined(diagnosis, comparison)
    .flat()
    .some((token) => token.text === now.name && mayName(now, token) && comparison.back(token));
  return pointsAtIt || isUsed ? [] : undefined;
};
