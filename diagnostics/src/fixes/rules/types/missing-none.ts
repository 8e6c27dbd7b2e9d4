import { asCall } from "../../../syntax/calls";
import { insertAfter } from "../../../syntax/edit-builders";
import {
  contains,
  descendants,
  enclosingFunction,
  field,
  partsOf,
  returnedExpressions,
} from "../../../syntax/navigation";
import { endWith, returnTypeOf } from "../../../syntax/results";
import { mismatchRule } from "./mismatch-rule";

/** A search returns `Some` when it finds something, and says nothing when it does not. */
export const missingNone = mismatchRule("missing-none", ({ node, found }) => {
  const callable = enclosingFunction(node);
  const body = field(callable, "body");
  const last = partsOf(body).at(-1);
  const search = last?.type === "expression_statement" ? last.firstNamedChild : last;
  if (!body || !search || found.text !== "()" || !returnTypeOf(callable).startsWith("Option<")) return [];
  const isOpen = /^(for|while|if)_expression$/.test(search.type) && !field(search, "alternative");
  const finds = returnedExpressions(callable).filter((value) => contains(search, value));
  if (!isOpen || !finds.some((value) => asCall(value)?.name.text === "Some")) return [];
  const isBranchValue = finds.some((value) => value.parent?.type === "block");
  const kept = descendants(search, "assignment_expression").find((each) =>
    field(each, "right")?.text.includes("Some("),
  );
  return [
    {
      title: "Return `None` otherwise",
      price: "free",
      cost: "callers get `None` when nothing is found",
      confidence: "likely",
      doubt: kept && `\`${field(kept, "left")?.text}\` is never returned`,
      // The signature promises it, and it holds no value.
      restates: true,
      edits: isBranchValue ? [insertAfter(search, " else { None }")] : endWith(body, "None"),
    },
  ];
});
