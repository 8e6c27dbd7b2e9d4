import { methodCallOn } from "../../../syntax/calls";
import { keepOnly, suffix } from "../../../syntax/edit-builders";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { moveRule } from "./moves";

/** A method of `Option` or `Result` consumes it, when only its contents were wanted. */
export const borrowContents = moveRule("borrow-contents", ({ kind, value, type }, { diagnosis, trees }) => {
  const isOpened = kind === "receiver" || value.parent?.type === "try_expression";
  if (!isOpened || !/^(Option|Result)$/.test(type.name)) return [];
  const isShared = diagnosis.kind === "move-out" && diagnosis.keeper === "shared-reference";
  const derefs = /^(String|Box|Vec)$/.test(type.parts[0]?.name ?? "");
  // In `&mut slot.unwrap()`, the contents are a reference already.
  const opening = methodCallOn(value);
  const outer = /^(unwrap|expect)$/.test(opening?.name.text ?? "") ? opening?.node.parent : null;
  const needless = opening && outer?.type === "reference_expression" ? keepOnly(outer, opening.node) : [];
  return ["as_ref", ...(derefs ? ["as_deref"] : []), ...(isShared ? [] : ["as_mut"])].map((method) => ({
    title: `Borrow the contents of ${quoted(value.text)} with \`${method}()\``,
    cost: "nothing is copied",
    price: "free",
    edits: [...needless, ...suffix(value, `.${method}()`), ...(method === "as_mut" ? mutableAccess(trees, value) : [])],
    confidence: method === "as_ref" ? undefined : "unlikely",
  }));
});
