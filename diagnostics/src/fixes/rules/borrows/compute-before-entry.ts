import { freshName, usesOf } from "../../../syntax/bindings";
import { asCall, callTaking, methodCallOn } from "../../../syntax/calls";
import { indentationOf, indentUnit, replace, replaceRange } from "../../../syntax/edit-builders";
import { mayLeave, runsWithItsStatement } from "../../../syntax/effects";
import { indentedLike } from "../../../syntax/members";
import { closest, enclosingStatement, field } from "../../../syntax/navigation";
import { dereferenced, isAssignedTo } from "../../../syntax/places";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isRepeatable } from "../../../syntax/writes";
import type { Proposal } from "../../fix";
import { conflictRule, type Conflict } from "./conflicts";
import { inlined } from "./lookups";

const EFFECT = {
  title: "Compute the missing value before it is inserted",
  cost: "looks the key up again",
  price: "conversion",
  restates: true,
} as const;

/** The code that fills an entry needs the map itself, as when a function remembers its own results. */
export const computeBeforeEntry = conflictRule("compute-before-entry", (conflict, { trees }) => [
  ...inClosure(trees, conflict.access),
  ...inVacantArm(trees, conflict),
]);

/** `Vacant(entry) => entry.insert(..)` can find its entry anew, once the value is known. */
function inVacantArm(trees: SyntaxTrees, { holders, declaration }: Conflict): Proposal[] {
  const entry = holders.find((holder) => /Vacant\(/.test(holder.parent?.text ?? ""));
  const [use, another] = usesOf(entry);
  const [insertion, source] = [methodCallOn(use), field(declaration, "value")];
  if (!entry || !use || another || insertion?.name.text !== "insert" || !source || !isRepeatable(trees, source))
    return [];
  const edits = [
    replace(entry, "_"),
    replaceRange(use, use.startIndex, insertion.name.endIndex, `${source.text}.or_insert`),
  ];
  return [{ ...EFFECT, edits }];
}

function inClosure(trees: SyntaxTrees, access: SyntaxNode): Proposal[] {
  const filling = callTaking(closest(access, "closure_expression"));
  const entry = asCall(filling?.receiver);
  const [map, key, body] = [entry?.receiver?.text, entry?.args[0], field(filling?.args[0], "body")];
  const statement = enclosingStatement(filling?.node);
  if (filling?.name.text !== "or_insert_with" || entry?.name.text !== "entry" || !key || !body || !statement) return [];
  if (mayLeave(body) || !isRepeatable(trees, key) || !runsWithItsStatement(filling.node)) return [];
  const lent = /^(.+)\.(clone|to_string|to_owned)\(\)$/.exec(key.text)?.[1] ?? `&${key.text}`;
  const value = freshName("value", statement);
  const computed = body.text
    .replaceAll("\n", `\n${indentUnit(body)}`)
    .replaceAll(`\n${indentationOf(statement)}`, "\n");
  const fill = `if !${map}.contains_key(${lent}) {\n\tlet ${value} = ${computed};\n\t${map}.insert(${key.text}, ${value});\n}`;
  const isCopied = filling.node.parent && dereferenced(filling.node.parent) && !isAssignedTo(filling.node);
  const read = inlined(filling.node, isCopied ? `&${map}[${lent}]` : `${map}.get_mut(${lent}).unwrap()`);
  const edits = [insertStatementAbove(statement, indentedLike(statement, fill)), read];
  return [{ ...EFFECT, edits }];
}
