import { bindingOf } from "../../../syntax/bindings";
import { callChain, calleesOf, callTaking } from "../../../syntax/calls";
import { insertBefore } from "../../../syntax/edit-builders";
import { baseTypeName } from "../../../syntax/items";
import { enclosingStatement, field, same } from "../../../syntax/navigation";
import { addMut } from "../../../syntax/patterns";
import { isTail } from "../../../syntax/statement-moves";
import type { FixRule, Proposal } from "../../fix";
import { movedType, movesOf } from "./moves";

/** A call consumes a value and returns its successor, which is thrown away, as with a builder. */
export const keepReturnedValue: FixRule = {
  name: "keep-returned-value",
  codes: ["E0382"],
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      if (move.kind !== "receiver" && move.kind !== "value") return [];
      const call = move.kind === "receiver" ? move.call : callTaking(move.value);
      const statement = enclosingStatement(move.value);
      const variable = bindingOf(move.value);
      if (!call || !variable || statement?.type !== "expression_statement" || isTail(statement)) return [];
      if (!callChain(statement.firstNamedChild).some((link) => same(link.node, call.node))) return [];
      const results = calleesOf(context.trees, call).map((callee) => field(callee, "return_type")?.text ?? "");
      if (!results.some((result) => result === "Self" || baseTypeName(result) === baseTypeName(movedType(context))))
        return [];
      const edits = [...addMut(variable), insertBefore(statement, `${variable.text} = `)];
      return [
        {
          title: `Assign the result back to \`${variable.text}\``,
          cost: "nothing is copied",
          price: "free",
          confidence: "likely",
          edits,
        },
      ];
    }),
};
