import { asCall } from "../../../syntax/calls";
import { insertAfter } from "../../../syntax/edit-builders";
import { contains, enclosingFunction, field, nodeAt, partsOf, returnedExpressions } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { labelledMismatches } from "./mismatch";
import { endWith } from "./missing-ok";

/** A search returns `Some` when it finds something, and says nothing when it does not. */
export const missingNone: FixRule = {
  name: "missing-none",
  codes: ["E0308", "E0317"],
  propose(context) {
    const node = nodeAt(context.trees, context.problem.span);
    const callable = enclosingFunction(node);
    const body = field(callable, "body");
    const last = partsOf(body).at(-1);
    const search = last?.type === "expression_statement" ? last.firstNamedChild : last;
    const isUnit = context.problem.code === "E0317" || labelledMismatches(context).some(({ found }) => found === "()");
    if (!body || !search || !isUnit || !field(callable, "return_type")?.text.startsWith("Option<")) return [];
    const isOpen = /^(for|while|if)_expression$/.test(search.type) && !field(search, "alternative");
    const found = returnedExpressions(callable).filter((value) => contains(search, value));
    if (!isOpen || !found.some((value) => asCall(value)?.name.text === "Some")) return [];
    const isBranchValue = found.some((value) => value.parent?.type === "block");
    return [
      {
        title: "Return `None` otherwise",
        price: "free",
        cost: "callers get `None` when nothing is found",
        confidence: "likely",
        // The signature promises it, and it holds no value.
        restates: true,
        edits: isBranchValue ? [insertAfter(search, " else { None }")] : endWith(body, "None"),
      },
    ];
  },
};
