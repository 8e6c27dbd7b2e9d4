import { FUNCTION_ITEMS } from "../../../syntax/items";
import { childOfType, closest, same } from "../../../syntax/navigation";
import { lendsForEver, ownerName, signatureOf } from "../../../syntax/signatures";
import type { Doubt } from "../revision";

/** `&'a mut self` with the type's own lifetime satisfies the method, and leaves its callers unable to use the value again. */
export const lentForEver: Doubt = (revision) => {
  for (const keyword of revision.addedNodes(/^'\w+$/)) {
    const reference = closest(keyword, "self_parameter", "reference_type");
    const callable = closest(reference, "parameters")?.parent;
    if (!callable || !FUNCTION_ITEMS.includes(callable.type) || !childOfType(reference, "mutable_specifier")) continue;
    const signature = signatureOf(revision.after, callable);
    const slot = signature.slots.find(({ node }) => same(node, reference));
    if (slot && lendsForEver(signature, slot))
      return `one call then borrows \`${ownerName(slot)}\` for as long as it exists`;
  }
  return undefined;
};
