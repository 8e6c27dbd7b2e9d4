import { declaredType, usesOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { baseTypeName, implsOf } from "../../../syntax/items";
import { closest, field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { outline } from "../../token-change";
import type { Doubt, Revision } from "../revision";

/** A function that took a value in order to end it only borrows it now. */
export const laterDrop: Doubt = (revision) => {
  const binding = parametersMadeBorrows(revision).find((name) => {
    const type = baseTypeName(declaredType(name)?.text ?? field(closest(name, "impl_item"), "type")?.text ?? "");
    const hasDrop = implsOf(revision.before, type, name).some((block) => field(block, "trait")?.text === "Drop");
    return hasDrop || /Guard$|Sender$/.test(type) || usesOf(name).some((use) => callTaking(use)?.name.text === "drop");
  });
  return binding && `\`${binding.text}\` is no longer dropped when the function ends`;
};

function parametersMadeBorrows({ change, before, edits, cause }: Revision): SyntaxNode[] {
  if (cause?.diagnosis.kind !== "use-after-move" || !outline(change.added).includes(" & ")) return [];
  return edits.flatMap((edit) => {
    const node = before.nodeAt(edit);
    const parameter = closest(node, "parameter", "self_parameter");
    const name = field(parameter, "pattern") ?? parameter?.lastChild;
    return name && !parameter?.text.includes("&") ? [name] : [];
  });
}
