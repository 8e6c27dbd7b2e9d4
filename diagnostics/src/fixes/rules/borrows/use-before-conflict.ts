import { usesOf } from "../../../syntax/bindings";
import { mayChangePlaces, onlyBorrows, onlyReads } from "../../../syntax/effects";
import { contains } from "../../../syntax/navigation";
import {
  commonBlock,
  isTail,
  moveAbove,
  moveBelow,
  statementOf,
  statementsFrom,
} from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";
import { conflictRule, staleDoubt } from "./conflicts";

/** The last uses of a borrow stand just after what conflicts with it. */
export const useBeforeConflict = conflictRule("use-before-conflict", (conflict, { trees }) => {
  const { access, laterUse, holders, isMutable } = conflict;
  const block = commonBlock(access, laterUse);
  const [blocker, firstUse] = [statementOf(block, access), statementOf(block, laterUse)];
  if (!blocker || !firstUse || firstUse.startIndex <= blocker.startIndex) return [];
  const later = [firstUse, ...holders.flatMap(usesOf)];
  const isUse = (statement: SyntaxNode): boolean => later.some((use) => contains(statement, use));
  const uses = statementsFrom(blocker).filter(isUse);
  const lastUse = uses.at(-1);
  if (!lastUse || isUse(blocker) || isTail(lastUse)) return [];

  // Through a mutable borrow, the uses may write what the other statement reads or writes.
  const keepsOrder = !isMutable || onlyBorrows(blocker) || uses.every(onlyReads);
  const doubt = onlyReads(blocker) ? undefined : staleDoubt(trees, conflict);
  const effect = keepsOrder
    ? ({ cost: "changes the order of the statements", price: "free", doubt } as const)
    : ({ cost: "changes the order in which the value is used", price: "behaviour" } as const);
  const [name, blocking] = [quoted((holders[0] ?? laterUse)?.text ?? ""), quoted(blocker.text.replace(/;$/, ""))];
  const passed = statementsFrom(blocker, lastUse);
  const mayRise = (use: SyntaxNode): boolean =>
    passed.every((other) => isUse(other) || other.startIndex > use.startIndex || mayChangePlaces(trees, other, use));
  if (uses.every(mayRise)) {
    return [
      {
        title: `Finish using ${name} before ${blocking}`,
        ...effect,
        edits: uses.flatMap((use) => moveAbove(use, blocker)),
      },
    ];
  }
  if (!passed.slice(1).every((statement) => mayChangePlaces(trees, blocker, statement))) return [];
  return [{ title: `Move ${blocking} after the last use of ${name}`, ...effect, edits: moveBelow(blocker, lastUse) }];
});
