import { bindingOf, usesOf } from "../../../syntax/bindings";
import { asCall, callChain, methodCallOn, type Call } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import { contains, descendants, enclosingStatement, field, same } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import { isRepeatable } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { conflictRule, type Conflict } from "./conflicts";
import { codeBetween, mayRedirect } from "./lookups";

const TO_ITEMS = /^(get|first|last|front|back|iter|values|split_\w+|chunks)_mut$/;
const OF_THE_SHAPE = /^(len|is_empty|capacity|contains_key)$/;

/** A value is read while a part of it is borrowed mutably, and the answer would have been the same before. */
export const readBeforeBorrow = conflictRule("read-before-borrow", (conflict, { trees }) => {
  const { declaration, access } = conflict;
  const call = asCall(access) ?? methodCallOn(access);
  const [statement, source] = [enclosingStatement(declaration), field(declaration, "value")];
  if (!call || !statement || !source || !isRepeatable(trees, call.node) || call.node.text.includes("[")) return [];
  const isKnownThen = descendants(call.node, "identifier").every(
    (name) => (bindingOf(name)?.startIndex ?? 0) < statement.startIndex,
  );
  const isSame = isShapeAroundItem(call, source) || (isBeforeAnyUse(conflict, call) && isRepeatable(trees, source));
  if (!isSame || !isKnownThen || mayRedirect(trees, codeBetween(source, access), call.node)) return [];
  const name = nameForValue(call.node);
  const edits = [insertStatementAbove(statement, `let ${name} = ${call.node.text};`), replace(call.node, name)];
  return [
    { title: `Read ${quoted(call.node.text)} before the borrow starts`, cost: "does the same", price: "free", edits },
  ];
});

/** No change to an item can alter the size of its collection. */
function isShapeAroundItem({ name, receiver }: Call, source: SyntaxNode): boolean {
  const isOfItem =
    source.text.startsWith(`&mut ${receiver?.text}[`) ||
    callChain(source).some((step) => step.receiver?.text === receiver?.text && TO_ITEMS.test(step.name.text)) ||
    source.parent?.type === "for_expression";
  return isOfItem && OF_THE_SHAPE.test(name.text);
}

function isBeforeAnyUse({ declaration, holders, isMutable }: Conflict, { node }: Call): boolean {
  const statement = enclosingStatement(node);
  const earlier = holders.flatMap(usesOf).filter((use) => use.startIndex < node.endIndex);
  return (
    isMutable &&
    declaration?.type === "let_declaration" &&
    same(declaration.nextNamedSibling, statement) &&
    runsWithItsStatement(node) &&
    earlier.every((use) => contains(methodCallOn(use)?.node, node))
  );
}
