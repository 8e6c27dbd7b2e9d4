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
  type MaybeNode,
} from "../../../syntax/navigation";
import { isPlace } from "../../../syntax/places";
import { insertStatementAbove, isTail } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isRepeatable, mayUseField, namesAlong, reachedFrom } from "../../../syntax/writes";
import type { Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** A statement works on one field, and hands the whole struct to code that has no use for that field. */
export const takeAndRestore = conflictRule("take-and-restore", ({ borrow, access, laterUse }, { trees }) => [
  ...takingOut(trees, borrow, access, laterUse),
  ...takingOut(trees, access, borrow, laterUse),
]);

/** @param access the side that needs the whole struct */
function takingOut(trees: SyntaxTrees, borrow: SyntaxNode, access: SyntaxNode, laterUse: MaybeNode): Proposal[] {
  const lent = borrow.type === "reference_expression" ? field(borrow, "value") : (asCall(borrow)?.receiver ?? borrow);
  const place =
    lent?.parent?.type === "index_expression" && lent.parent.parent?.type === "reference_expression"
      ? lent.parent
      : lent;
  const statement = enclosingStatement(borrow);
  const [, ...fields] = place && isPlace(place) && isRepeatable(trees, place) ? namesAlong(place) : [];
  const name = fields.at(-1);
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
  const meanwhile = [...others, ...unknownCallees(trees, access, place)];
  const isSeen =
    isNamedAgain || mayUseField(trees, meanwhile, name) || reachedFrom(trees, meanwhile).some(appliesOperatorToSelf);
  const local = freshName(name, statement);
  const cost = `leaves ${quoted(place.text)} empty meanwhile`;
  const end = isTail(statement) && !statement.text.endsWith("}") ? [insertAfter(statement, ";")] : [];
  const edits = [
    insertStatementAbove(
      statement,
      `let ${!isReadOnlyUse(place) ? "mut " : ""}${local} = std::mem::take(&mut ${place.text});`,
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
}

/** An operator or a loop calls a trait's method that the code does not name. */
function appliesOperatorToSelf(code: SyntaxNode): boolean {
  return descendants(code, "self").some(({ parent }) =>
    /^(index|binary|unary|for)_expression$/.test(parent?.type ?? ""),
  );
}

function isReadOnlyUse(place: SyntaxNode): boolean {
  return (
    /^&(?!mut )/.test(place.parent?.text ?? "") || /^(iter|keys|values|get)$/.test(methodCallOn(place)?.name.text ?? "")
  );
}

/** A closure that is stored somewhere may be any closure that takes a parameter. */
function unknownCallees(trees: SyntaxTrees, access: SyntaxNode, place: SyntaxNode): SyntaxNode[] {
  const call = callTaking(access) ?? callTaking(access.parent) ?? asCall(access) ?? methodCallOn(access);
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
