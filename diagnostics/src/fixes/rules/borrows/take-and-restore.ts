import { freshName } from "../../../syntax/bindings";
import { asCall, calleesOf, callTaking, methodCallOn } from "../../../syntax/calls";
import { insertAfter, insertLineAfter, replace } from "../../../syntax/edit-builders";
import { mayLeave } from "../../../syntax/effects";
import { parametersOf, rootsMentioning } from "../../../syntax/items";
import {
  contains,
  descendants,
  enclosingFunction,
  enclosingStatement,
  field,
  partsOf,
  same,
} from "../../../syntax/navigation";
import { insertStatementAbove, isTail } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { mayUseField } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** A statement works on one field, and hands the whole struct to code that has no use for that field. */
export const takeAndRestore = conflictRule("take-and-restore", ({ borrow, access, laterUse }, { trees }) => {
  const place = borrow.type === "reference_expression" ? field(borrow, "value") : (asCall(borrow)?.receiver ?? borrow);
  const statement = enclosingStatement(borrow);
  const name = field(place, "field")?.text;
  if (
    !place ||
    !name ||
    !statement ||
    !contains(statement, access) ||
    !contains(statement, laterUse) ||
    mayLeave(statement)
  )
    return [];
  if (
    statement.type === "let_declaration"
      ? /^&/.test(field(statement, "value")?.text ?? "")
      : isTail(statement) && field(enclosingFunction(statement), "return_type")
  )
    return [];
  const others = descendants(statement, "call_expression").filter((call) => !contains(call, borrow));
  const isNamedAgain = descendants(statement, "field_expression").some(
    (each) => each.text === place.text && !same(each, place),
  );
  const isSeen = isNamedAgain || mayUseField(trees, [...others, ...unknownCallees(trees, access, place)], name);
  const local = freshName(name, statement);
  const cost = `leaves ${quoted(place.text)} empty meanwhile`;
  const end = isTail(statement) && !statement.text.endsWith("}") ? [insertAfter(statement, ";")] : [];
  const edits = [
    insertStatementAbove(
      statement,
      `let ${/^&mut /.test(borrow.text) || !isReadOnlyUse(place) ? "mut " : ""}${local} = std::mem::take(&mut ${place.text});`,
    ),
    replace(place, local),
    ...end,
    insertLineAfter(statement, `${place.text} = ${local};`),
  ];
  const doubt = isSeen
    ? `the code that gets the whole struct finds \`${name}\` empty, and what it puts there is lost`
    : undefined;
  return [
    {
      title: `Take ${quoted(place.text)} out, and put it back afterwards`,
      cost,
      price: "copy",
      confidence: "unlikely",
      doubt,
      edits,
    },
  ];
});

function isReadOnlyUse(place: SyntaxNode): boolean {
  return (
    place.parent?.type === "reference_expression" ||
    /^(iter|keys|values|get)$/.test(methodCallOn(place)?.name.text ?? "")
  );
}

/** A closure that is stored somewhere may be any closure that takes a parameter. */
function unknownCallees(trees: SyntaxTrees, access: SyntaxNode, place: SyntaxNode): SyntaxNode[] {
  const call = callTaking(access) ?? callTaking(access.parent) ?? asCall(access);
  if (call && calleesOf(trees, call).length > 0) return calleesOf(trees, call);
  const roots = rootsMentioning(trees, "fn", place);
  const closures = roots
    .flatMap((root) => descendants(root, "closure_expression"))
    .filter((closure) => !contains(closure, place) && parametersOf(closure).length > 0);
  const functions = roots
    .flatMap(partsOf)
    .filter((item) => item.type === "function_item" && !contains(item, place) && parametersOf(item).length > 0);
  return [...closures, ...functions];
}
