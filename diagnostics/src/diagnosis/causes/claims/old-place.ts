import type { Comparison } from "../../../project/changes/comparison";
import type { Item } from "../../../project/changes/item";
import { moduleKey } from "../../../project/changes/modules";
import type { Linked } from "../../../syntax/loose/linked-tokens";
import { within } from "../../../compiler/spans";
import { mentionedPlaces, mentions, orNothing, underlined, type Claimant } from "./claim";
import { missingNames } from "./old-name";

/** An item is sought where it was, or misses in its new place what it had in the old one. */
export const oldPlace: Claimant<"moved"> = (diagnosis, change, comparison) => {
  const { was, now } = change;
  const [tokens = []] = underlined(diagnosis, comparison);
  if (diagnosis.kind === "unknown-name") {
    const uses = [...new Set([was.name, now.name])].flatMap((name) =>
      missingNames(diagnosis, name, change, comparison),
    );
    if (uses.length > 0) return uses;
    if (diagnosis.provider?.trait.name === now.name) return tokens.slice(-1);
  }
  const isInside = tokens.some((token) => cameAlong(token, now, comparison));
  if (diagnosis.kind === "unknown-name" || diagnosis.kind === "misused-name")
    return isInside ? orNothing(comparison.code.wordsAt(diagnosis.nameAt ?? diagnosis.at).slice(0, 1)) : undefined;
  if (diagnosis.kind !== "private-item") return undefined;
  const isAboutIt =
    diagnosis.names.includes(now.name) ||
    mentions(diagnosis, new RegExp(`[\`:]${now.name}[\`<]`)) ||
    mentionedPlaces(diagnosis).some((place) =>
      comparison.code.tokensAt(place).some((t) => cameAlong(t, now, comparison)),
    );
  return isInside || isAboutIt || now.module.path.includes(diagnosis.names[0] ?? "") ? tokens.slice(-1) : undefined;
};

/** Whether the token is in the item, or in an `impl` of it that stands beside it. */
export function cameAlong(token: Linked, item: Item, { outlines }: Comparison): boolean {
  if (item.kind === "module")
    return moduleKey(outlines.moduleAt(token)).startsWith(`${moduleKey(item.module)}::${item.name}`);
  if (within(token, item.at)) return true;
  return (
    token.file === item.at.file &&
    outlines
      .around(token)
      .some(
        ({ kind, name, module }) =>
          kind === "impl" && name === item.name && moduleKey(module) === moduleKey(item.module),
      )
  );
}
