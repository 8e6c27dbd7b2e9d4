import { usesOf, variableOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { contains, same } from "../../../syntax/navigation";
import { isTail, moveBelow, statementsFrom } from "../../../syntax/statement-moves";
import { quoted } from "../../quoted";
import { conflictOf } from "../borrows/conflicts";
import { laterDropDoubt, moveRule } from "./moves";

/** A value is dropped by hand before its last use. */
export const dropLater = moveRule("drop-later", ({ value, type }, { diagnosis, trees }) => {
  const call = callTaking(value);
  const statement = call?.node.parent;
  if (call?.name.text !== "drop" || statement?.type !== "expression_statement") return [];
  const conflict = diagnosis.kind === "borrow-conflict" ? conflictOf(trees, diagnosis) : null;
  const variables = [variableOf(value), ...(conflict?.holders ?? [])];
  const uses = [...variables.flatMap(usesOf), conflict?.laterUse];
  const last = statementsFrom(statement).findLast((each) => uses.some((use) => contains(each, use)));
  if (!last || same(last, statement) || isTail(last)) return [];
  const title = `Drop ${quoted(value.text)} after its last use`;
  const doubt = laterDropDoubt(trees, type, value);
  return [
    { title, cost: "what it holds is released later", price: "conversion", doubt, edits: moveBelow(statement, last) },
  ];
});
