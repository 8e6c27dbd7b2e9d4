import { rootVariable, usesOf } from "../../../syntax/bindings";
import { mayChangePlaces, onlyBorrows, onlyReads } from "../../../syntax/effects";
import { same } from "../../../syntax/navigation";
import { isTail, moveBelow, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { CONFLICT_CODES, conflictOf, holdingDeclaration } from "./conflicts";

/** A borrow is taken before it is needed, and something else uses the value in between. */
export const borrowLater: FixRule = {
  name: "borrow-later",
  codes: CONFLICT_CODES,
  propose(context) {
    const conflict = conflictOf(context);
    const declaration = conflict && holdingDeclaration(conflict.borrow);
    if (!conflict || declaration?.type !== "let_declaration" || context.problem.code === "E0505") return [];
    const blocker = statementOf(declaration.parent, conflict.access);
    const uses = conflict.holders.flatMap(usesOf);
    if (
      !blocker ||
      same(blocker, declaration) ||
      isTail(blocker) ||
      uses.some((use) => use.startIndex < blocker.endIndex)
    )
      return [];
    const owner = rootVariable(conflict.borrow)?.text ?? /`\*?(\w+)/.exec(context.problem.message)?.[1];
    const between = statementsFrom(declaration, blocker).slice(1);
    if (!between.every((statement) => mayChangePlaces(context.trees, declaration, statement, owner))) return [];
    // A plain borrow is the same whenever it is taken, but what was read through it is not.
    const isSame = (conflict.isMutable && onlyBorrows(declaration)) || onlyReads(blocker);
    return [
      {
        title: `Declare ${quoted(conflict.holders[0]?.text ?? "")} after ${quoted(blocker.text.replace(/;$/, ""))}`,
        cost: isSame ? "the borrow starts later" : "it sees the value as it is after the change",
        price: isSame ? "free" : "behaviour",
        edits: moveBelow(declaration, blocker),
      },
    ];
  },
};
