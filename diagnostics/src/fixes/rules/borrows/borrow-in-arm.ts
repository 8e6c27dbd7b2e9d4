import { bindingOf, declaredType } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { insertBefore, keepOnly } from "../../../syntax/edit-builders";
import { field } from "../../../syntax/navigation";
import { initialValue } from "../../../syntax/patterns";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** A cursor borrows its next link before it knows that there is one. A pattern borrows only once it has matched. */
export const borrowInArm = conflictRule("borrow-in-arm", ({ declaration, holders, isMutable }) => {
  const source = field(declaration, "value");
  const call = asCall(source);
  const lent = source?.type === "reference_expression" ? field(source, "value") : null;
  const place = /^as_(deref_)?mut$/.test(call?.name.text ?? "") ? call?.receiver : lent;
  if (
    !(isMutable || call) ||
    !source ||
    !place ||
    holders.length === 0 ||
    !/^(let_condition|match_expression)$/.test(declaration?.type ?? "")
  )
    return [];
  const isReference = /^&mut /.test((declaredType(bindingOf(place)) ?? initialValue(bindingOf(place)))?.text ?? "");
  const edits = [
    ...keepOnly(source, place),
    ...(isReference ? [] : holders.map((holder) => insertBefore(holder, "ref mut "))),
  ];
  const title = `Let the pattern borrow from ${quoted(place.text)}`;
  return [{ title, cost: "does the same", price: "free", restates: true, edits }];
});
