import { usesOf } from "../../../syntax/bindings";
import { closest, isField } from "../../../syntax/navigation";
import { mutOf } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { growth } from "../../token-change";
import { holdersOf } from "../copies/holders";
import { isChangedInVain } from "../copies/in-vain";
import type { Doubt } from "../revision";

/** The reverse of a lost write: a variable that was the user's own scratch copy becomes a borrow of the original. */
export const joinedValues: Doubt = (revision) => {
  const { change, before, edits } = revision;
  if (growth(change, / & (?:'\w+ )?mut|_mut \(| ref mut/g) <= 0) return undefined;
  const receivers = edits
    .map((edit) => closest(before.nodeAt(edit), "self_parameter"))
    .map((receiver) => (receiver?.text.startsWith("mut") ? receiver.lastChild : null));
  const variables = edits
    .flatMap((edit) =>
      change.before.filter(
        ({ text, file, start }) => text === "mut" && file === edit.file && edit.start <= start && start < edit.end,
      ),
    )
    .map((token) => before.nodeAt(token))
    .map((keyword) => (keyword?.previousSibling?.type === "&" ? null : keyword?.nextNamedSibling));
  const items = revision
    .addedNodes(/^(mut|\w+_mut)$/)
    .flatMap((node) => holdersOf(revision.after, closest(node, "reference_expression", "call_expression") ?? node))
    .flatMap(({ binding, loop }) => (loop && mutOf(binding) ? [binding] : []));
  const scratch = [...receivers, ...variables, ...items].find(
    (binding) =>
      binding && /^(identifier|self)$/.test(binding.type) && !isChangedInVain(before, binding) && !isCalled(binding),
  );
  return scratch ? `changes to \`${scratch.text}\` then reach the original, which they did not` : undefined;
};

/** A closure is `mut` so that it can be called, and is no scratch copy. */
function isCalled(binding: SyntaxNode): boolean {
  return usesOf(binding).some((use) => isField(use, "function"));
}
