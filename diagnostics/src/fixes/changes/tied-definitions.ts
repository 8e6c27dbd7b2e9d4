import type { Change } from "../../project/changes/change";
import { conditionOf, traitOf } from "../../project/changes/item";
import { moduleKey } from "../../project/changes/modules";
import type { Linked } from "../../syntax/loose/linked-tokens";
import { callerOf, implAround } from "../../syntax/loose/surroundings";
import type { Scene } from "./mending";

export function isDefinition({ previous }: Linked): boolean {
  return /^(fn|type|const|static|struct|enum|trait|mod)$/.test(previous?.text ?? "");
}

/** Whether the name is that of a definition which must be like the changed one: in its trait, or under another `cfg`. */
export function isTiedDefinition(token: Linked, { was, now }: Change, { comparison }: Scene): boolean {
  if (!isDefinition(token) || (token.text !== was.name && token.text !== now.name)) return false;
  if (token.file === now.nameAt.file && token.start === now.nameAt.start) return false;
  if (traitOf(was)) {
    const isMember = token.opener && !isInFunction(token.opener);
    return Boolean(isMember) && [traitOf(was), traitOf(now)].includes(implAround(token)?.trait?.text);
  }
  const twin = comparison.outlines.around(token).find(({ nameAt }) => nameAt.start === token.start);
  return (
    twin?.kind === now.kind &&
    twin.owner?.name === now.owner?.name &&
    !twin.owner?.trait &&
    moduleKey(twin.module) === moduleKey(now.module) &&
    conditionOf(twin) + conditionOf(twin.owner) !== conditionOf(now) + conditionOf(now.owner)
  );
}

function isInFunction(opener: Linked): boolean {
  return (
    opener.text === "{" &&
    opener.next !== undefined &&
    callerOf(opener.next)?.kind === "function" &&
    implAround(opener)?.trait === implAround(opener.next)?.trait
  );
}
