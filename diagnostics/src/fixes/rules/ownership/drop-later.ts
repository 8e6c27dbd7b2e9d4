import { usesOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { same } from "../../../syntax/navigation";
import { isTail, moveBelow, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { FixRule, Proposal } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { conflictOf, laterUseOf } from "../borrows/conflicts";
import { movesOf, variableOf } from "./moves";

/** A value is dropped by hand before its last use. */
export const dropLater: FixRule = {
  name: "drop-later",
  codes: ["E0382", "E0505"],
  propose: (context) =>
    movesOf(context).flatMap((move): Proposal[] => {
      const call = move.kind === "value" ? callTaking(move.value) : null;
      const statement = call?.node.parent;
      if (move.kind !== "value" || call?.name.text !== "drop" || statement?.type !== "expression_statement") return [];
      const variables = [variableOf(move.value), ...(conflictOf(context)?.holders ?? [])];
      const uses = [...variables.flatMap(usesOf), laterUseOf(context)].map((use) => statementOf(statement.parent, use));
      const last = statementsFrom(statement).findLast((each) => uses.some((use) => same(use, each)));
      if (!last || same(last, statement) || isTail(last)) return [];
      const title = `Drop ${quoted(move.value.text)} after its last use`;
      return [
        { title, cost: "what it holds is released later", price: "conversion", edits: moveBelow(statement, last) },
      ];
    }),
};
