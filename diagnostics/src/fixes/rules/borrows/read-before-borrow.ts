import { bindingOf } from "../../../syntax/bindings";
import { asCall, methodCallOn } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { descendants, enclosingStatement, field } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import { nameForValue } from "../../../syntax/value-names";
import { isRepeatable } from "../../../syntax/writes";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";
import { codeBetween, mayRedirect } from "./lookups";

const OF_THE_SHAPE = /^(len|is_empty|capacity|contains_key)$/;

/** The size of a collection is read while one of its items is borrowed, and no change to an item can alter it. */
export const readBeforeBorrow = conflictRule("read-before-borrow", ({ declaration, access }, { trees }) => {
  const call = asCall(access) ?? methodCallOn(access);
  const [statement, source] = [enclosingStatement(declaration), field(declaration, "value")];
  if (!call || !OF_THE_SHAPE.test(call.name.text) || !statement || !source || !isRepeatable(trees, call.node))
    return [];
  const isOfItem =
    source.text.startsWith(`&mut ${call.receiver?.text}[`) ||
    /_mut\(/.test(source.text) ||
    declaration?.type === "for_expression";
  const isKnownThen = descendants(call.node, "identifier").every(
    (name) => (bindingOf(name)?.startIndex ?? 0) < statement.startIndex,
  );
  if (
    !isOfItem ||
    !isKnownThen ||
    call.node.text.includes("[") ||
    mayRedirect(trees, codeBetween(source, access), call.node)
  )
    return [];
  const name = nameForValue(call.node);
  const edits = [insertStatementAbove(statement, `let ${name} = ${call.node.text};`), replace(call.node, name)];
  return [
    { title: `Read ${quoted(call.node.text)} before the borrow starts`, cost: "does the same", price: "free", edits },
  ];
});
