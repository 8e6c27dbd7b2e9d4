import { usesOf } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { hasSuffix, replace } from "../../../syntax/edit-builders";
import { onlyReads } from "../../../syntax/effects";
import { closest, field } from "../../../syntax/navigation";
import { conflictRule } from "./conflicts";

/** A reference into a map is returned early, so the map counts as borrowed on the path that fills it too. */
export const testThenBorrow = conflictRule("test-then-borrow", ({ declaration: test, holders }) => {
  const lookup = asCall(field(test, "value"));
  const [use, another] = usesOf(holders[0]);
  const [map, key] = [lookup?.receiver?.text, lookup?.args[0]?.text];
  if (test?.type !== "let_condition" || lookup?.name.text !== "get" || !map || !key || !use || another) return [];
  if (!closest(use, "return_expression") || use.type !== "identifier" || !onlyReads(lookup.node)) return [];
  const edits = [
    replace(test, `${map}.contains_key(${key})`),
    replace(use, `${hasSuffix(use) ? "" : "&"}${map}[${key}]`),
  ];
  const title = "Test for the key first, and borrow only to return";
  return [{ title, cost: "looks the key up twice", price: "conversion", restates: true, edits }];
});
