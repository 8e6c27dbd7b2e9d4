import { variableIn } from "../../../diagnosis/ownership/moved-value";
import { namesIn } from "../../../syntax/bindings";
import { parametersTaking } from "../../../syntax/calls";
import { mayChangePlaces, onlyReads } from "../../../syntax/effects";
import { field } from "../../../syntax/navigation";
import { mutOf } from "../../../syntax/patterns";
import { commonBlock, isTail, moveAbove, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import { movesRule } from "./moves";

/** A value is read just after it was given away. */
export const useBeforeMove = movesRule("use-before-move", ([move, another], { diagnosis, node, trees }) => {
  if (another || diagnosis.kind !== "use-after-move" || diagnosis.use !== "borrow") return [];
  const site = move.kind === "closure" ? move.closure : move.value;
  const block = commonBlock(site, node);
  const [mover, reader] = [statementOf(block, site), statementOf(block, node)];
  if (!mover || !reader || reader.startIndex <= mover.startIndex || isTail(reader) || !onlyReads(reader)) return [];
  // If the new owner changes the value, the reader was meant to see that.
  const calleeChanges = parametersTaking(trees, site).some((parameter) => mutOf(field(parameter, "pattern")));
  if (calleeChanges || (!onlyReads(mover) && move.kind !== "value")) return [];
  const name = variableIn(diagnosis.name);
  const [, ...between] = statementsFrom(mover, reader).slice(0, -1);
  const owners = [...namesIn(mover)];
  if (between.some((statement) => !onlyReads(statement) && owners.some((owner) => namesIn(statement).has(owner))))
    return [];
  if (![mover, ...between].every((statement) => mayChangePlaces(trees, statement, reader, name))) return [];
  const cost = "changes the order of independent statements";
  return [{ title: `Use \`${name}\` before it is moved`, cost, price: "conversion", edits: moveAbove(reader, mover) }];
});
