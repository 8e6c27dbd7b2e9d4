import { usesOf } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { onlyReads } from "../../../syntax/effects";
import { closest, field } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { conflictOf, holdingDeclaration } from "./conflicts";

/** A reference into a map is returned early, so the map counts as borrowed on the path that fills it too. */
export const testThenBorrow: FixRule = {
  name: "test-then-borrow",
  codes: ["E0502"],
  propose(context) {
    const conflict = conflictOf(context);
    const test = conflict && holdingDeclaration(conflict.borrow);
    const lookup = asCall(field(test, "value"));
    const [found] = conflict?.holders ?? [];
    const [use, another] = usesOf(found);
    const key = lookup?.args[0]?.text;
    if (test?.type !== "let_condition" || lookup?.name.text !== "get" || !lookup.receiver || !key || !use || another)
      return [];
    if (!closest(use, "return_expression") || use.type !== "identifier" || !onlyReads(lookup.node)) return [];
    const map = lookup.receiver.text;
    const edits = [
      replace(test, `${map}.contains_key(${key})`),
      replace(use, `${hasSuffix(use) ? "" : "&"}${map}[${key}]`),
    ];
    return [
      {
        title: "Test for the key first, and borrow only to return",
        cost: "looks the key up twice",
        price: "conversion",
        restates: true,
        edits,
      },
    ];
  },
};
