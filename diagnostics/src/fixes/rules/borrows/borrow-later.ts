import { variableIn } from "../../../diagnosis/ownership/moved-value";
import { usesOf } from "../../../syntax/bindings";
import { mayChangePlaces, onlyBorrows, onlyReads } from "../../../syntax/effects";
import { same } from "../../../syntax/navigation";
import { isTail, moveBelow, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** A borrow is taken before it is needed, and something else uses the value in between. */
export const borrowLater = conflictRule(
  "borrow-later",
  ({ declaration, access, holders, isMutable }, { diagnosis, trees }) => {
    if (declaration?.type !== "let_declaration" || diagnosis.action === "move") return [];
    const blocker = statementOf(declaration.parent, access);
    if (!blocker || same(blocker, declaration) || isTail(blocker)) return [];
    if (holders.flatMap(usesOf).some((use) => use.startIndex < blocker.endIndex)) return [];
    const between = statementsFrom(declaration, blocker).slice(1);
    if (!between.every((statement) => mayChangePlaces(trees, declaration, statement, variableIn(diagnosis.name))))
      return [];
    // A variable or a field is the same place whenever it is borrowed. So is an item, if others are only added after it.
    const isAppended = between.every((each) => onlyReads(each) || /^[\w.]+\.push\(/.test(each.text));
    const isSamePlace =
      onlyBorrows(declaration) &&
      (!declaration.text.includes("[") || (isAppended && !declaration.text.includes("..]")));
    const isSame = (isMutable && isSamePlace) || onlyReads(blocker);
    return [
      {
        title: `Declare ${quoted(holders[0]?.text ?? "")} after ${quoted(blocker.text.replace(/;$/, ""))}`,
        cost: isSame ? "the borrow starts later" : "it sees the value as it is after the change",
        price: isSame ? "free" : "behaviour",
        edits: moveBelow(declaration, blocker),
      },
    ];
  },
);
