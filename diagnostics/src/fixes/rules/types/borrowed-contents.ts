import { suffix } from "../../../syntax/edit-builders";
import { quoted } from "../../../syntax/places";
import { isMutableReference, isReference, isScalar, lendsAs, mayBeSame, referent } from "../../../syntax/type-queries";
import { COPIES, FREE } from "../../costs";
import type { Proposal } from "../../fix";
import { conversionRule } from "./mismatch-rule";

/** `Option<&T>`, `Option<T>` and `&Option<T>` for one another, and the same with `Result`. */
export const borrowedContents = conversionRule("borrowed-contents", ({ node, expected, found }) => {
  const [wanted, held] = [expected.parts[0], referent(found).parts[0]];
  if (!/^(Option|Result)$/.test(expected.name) || referent(found).name !== expected.name || !wanted || !held) return [];
  const call = (method: string, cost = FREE): Proposal[] => [
    { title: `Call \`.${method}()\` on ${quoted(node)}`, ...cost, edits: suffix(node, `.${method}()`) },
  ];
  if (isReference(held) && mayBeSame(referent(held), wanted))
    return isScalar(wanted) ? call("copied") : call("cloned", COPIES);
  if (!isReference(wanted) || !lendsAs(held, referent(wanted))) return [];
  if (mayBeSame(held, referent(wanted))) return call(isMutableReference(wanted) ? "as_mut" : "as_ref");
  return call(isMutableReference(wanted) ? "as_deref_mut" : "as_deref");
});
