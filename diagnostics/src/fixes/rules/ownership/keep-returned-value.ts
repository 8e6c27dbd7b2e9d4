import { bindingOf } from "../../../syntax/bindings";
import { callChain, calleesOf, callTaking } from "../../../syntax/calls";
import { insertBefore } from "../../../syntax/edit-builders";
import { baseTypeName } from "../../../syntax/items";
import { enclosingStatement, field, same } from "../../../syntax/navigation";
import { addMut } from "../../../syntax/patterns";
import { isTail } from "../../../syntax/statement-moves";
import { moveRule } from "./moves";

/** A call consumes a value and returns its successor, which is thrown away, as with a builder. */
export const keepReturnedValue = moveRule("keep-returned-value", (move, { diagnosis, trees }) => {
  const call = move.kind === "receiver" ? move.call : callTaking(move.value);
  const [statement, variable] = [enclosingStatement(move.value), bindingOf(move.value)];
  if (diagnosis.kind !== "use-after-move" || !call || !variable || statement?.type !== "expression_statement")
    return [];
  if (isTail(statement) || !callChain(statement.firstNamedChild).some((link) => same(link.node, call.node))) return [];
  const results = calleesOf(trees, call).map((callee) => baseTypeName(field(callee, "return_type")?.text ?? "()"));
  if (!results.includes("Self") && !results.includes(move.type.name)) return [];
  const edits = [...addMut(variable), insertBefore(statement, `${variable.text} = `)];
  const title = `Assign the result back to \`${variable.text}\``;
  return [{ title, cost: "nothing is copied", price: "free", confidence: "likely", edits }];
});
