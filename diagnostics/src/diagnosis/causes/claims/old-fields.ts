import type { ChangeOf } from "../../../project/changes/change";
import type { Comparison } from "../../../project/changes/comparison";
import { formOfRecord } from "../../../project/changes/uses/forms";
import { namesOwner } from "../../../project/changes/uses/roles";
import { nameBefore } from "../../../syntax/loose/expressions";
import type { Linked } from "../../../syntax/loose/linked-tokens";
import { listAfter } from "../../../syntax/loose/lists";
import { within } from "../../../compiler/spans";
import { PHASE, phaseOf } from "../../phase";
import { mentions, underlined, type Claimant } from "./claim";

/** A struct or a variant is built, matched or read as it used to be. */
export const oldFields: Claimant<"fields"> = (diagnosis, change, comparison) => {
  const { was, now, slots, dropped } = change;
  if (phaseOf(diagnosis.problem) > PHASE.types || within(diagnosis.at, now.at)) return undefined;
  const [tokens = []] = underlined(diagnosis, comparison);
  const [first, last] = [tokens[0], tokens.at(-1)];
  const isAboutIt = mentions(diagnosis, new RegExp(`\\b${now.name}\\b`));

  if (last?.previous?.text === "." && was.slots.some(({ name }) => name === last.text)) {
    const slot = slots.find((each) => each.was?.name === last.text);
    const hasChanged = slot?.passing !== "same" || (slot.now.name !== last.text && was.shape !== now.shape);
    const isShifted = now.shape === "tuple" && slot?.now.name !== last.text;
    if (
      diagnosis.kind === "unknown-name"
        ? isAboutIt && (hasChanged || isShifted)
        : comparison.back(last) && hasChanged && !dropped.length
    )
      return [last];
  }
  if (diagnosis.kind === "unknown-name" && diagnosis.namespace !== "field") return undefined;

  const leading = tokens.find((token) => token.next?.text !== "::" && token.text !== "::");
  for (const name of [leading, first?.opener && nameBefore(first.opener)]) {
    if (!name || !(namesRecord(name, change, comparison) || (isAboutIt && diagnosis.kind === "missing-fields")))
      continue;
    const list = listAfter(name, "(") ?? listAfter(name, "{");
    if (!list)
      return diagnosis.kind === "misused-name" || (name === last && comparison.back(name)) ? [name] : undefined;
    const form = formOfRecord(list, change, comparison);
    const isOfValue = diagnosis.kind === "type-mismatch" && name !== leading && comparison.back(first);
    if (form === "old" || (form === "unsure" && isOfValue)) return [name];
  }
  return undefined;
};

export function namesRecord(name: Linked, { was, now }: ChangeOf<"fields">, { outlines }: Comparison): boolean {
  const ownerOfSelf = outlines.around(name).find(({ kind }) => kind === "impl")?.name;
  const isIt = [was.name, now.name].includes((name.text === "Self" && ownerOfSelf) || name.text);
  const enums = [was.owner?.name ?? "", now.owner?.name ?? ""];
  return isIt && (now.kind !== "variant" || namesOwner(enums, name, ownerOfSelf) !== false);
}
