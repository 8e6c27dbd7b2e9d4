import { closest } from "../../../syntax/navigation";
import { growth } from "../../token-change";
import { isChangedInVain } from "../copies/in-vain";
import type { Doubt } from "../revision";

/** The reverse of a lost write: a variable that was the user's own scratch copy becomes a borrow of the original. */
export const joinedValues: Doubt = ({ change, before, edits }) => {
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
  const scratch = [...receivers, ...variables].find(
    (binding) => binding && /^(identifier|self)$/.test(binding.type) && !isChangedInVain(before, binding),
  );
  return scratch ? `changes to \`${scratch.text}\` then reach the original, which they did not` : undefined;
};
