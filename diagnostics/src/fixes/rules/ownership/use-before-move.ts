import { callTaking, parametersTaking } from "../../../syntax/calls";
import { mayChangePlaces, onlyReads } from "../../../syntax/effects";
import { field, nodeAt } from "../../../syntax/navigation";
import { mutOf } from "../../../syntax/patterns";
import { commonBlock, isTail, moveAbove, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { movesOf } from "./moves";

/** A value is read just after it was given away. */
export const useBeforeMove: FixRule = {
  name: "use-before-move",
  codes: ["E0382"],
  propose(context) {
    const { problem, trees } = context;
    const [move, another] = movesOf(context);
    const use = nodeAt(trees, problem.span);
    if (!move || another || !problem.message.startsWith("borrow of")) return [];
    const site = move.kind === "closure" ? move.closure : move.value;
    const block = commonBlock(site, use);
    const [mover, reader] = [statementOf(block, site), statementOf(block, use)];
    if (!mover || !reader || reader.startIndex <= mover.startIndex || isTail(reader) || !onlyReads(reader)) return [];
    const name = /`(\w+)/.exec(problem.message)?.[1];
    // If the new owner changes the value, the reader was meant to see that.
    const isChanged = !onlyReads(mover) && move.kind !== "value";
    const passed = statementsFrom(mover, reader).slice(0, -1);
    if (isChanged || (callTaking(site) && calleeChanges(trees, site))) return [];
    if (!passed.every((statement) => mayChangePlaces(trees, statement, reader, name))) return [];
    return [
      {
        title: `Use \`${name}\` before it is moved`,
        cost: "changes the order of independent statements",
        price: "conversion",
        edits: moveAbove(reader, mover),
      },
    ];
  },
};

function calleeChanges(trees: SyntaxTrees, argument: SyntaxNode): boolean {
  return parametersTaking(trees, argument).some((parameter) => mutOf(field(parameter, "pattern")));
}
