import { usesOf } from "../../../syntax/bindings";
import { mayChangePlaces, onlyBorrows, onlyReads } from "../../../syntax/effects";
import { same } from "../../../syntax/navigation";
import {
  commonBlock,
  isTail,
  moveAbove,
  moveBelow,
  statementOf,
  statementsFrom,
} from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { CONFLICT_CODES, conflictOf } from "./conflicts";

/** The last uses of a borrow stand just after what conflicts with it. */
export const useBeforeConflict: FixRule = {
  name: "use-before-conflict",
  codes: CONFLICT_CODES,
  propose(context) {
    const conflict = conflictOf(context);
    const block = commonBlock(conflict?.access, conflict?.laterUse);
    const [blocker, firstUse] = [statementOf(block, conflict?.access), statementOf(block, conflict?.laterUse)];
    if (!conflict || !blocker || !firstUse || firstUse.startIndex <= blocker.startIndex) return [];
    const later = conflict.holders.flatMap(usesOf).map((use) => statementOf(block, use));
    const uses = statementsFrom(blocker).filter((statement) =>
      [firstUse, ...later].some((use) => same(use, statement)),
    );
    const lastUse = uses.at(-1);
    if (!lastUse || same(uses[0], blocker) || isTail(lastUse)) return [];
    const passed = statementsFrom(blocker, lastUse);
    const commute = (a: SyntaxNode, b: SyntaxNode): boolean => mayChangePlaces(context.trees, a, b);
    const name = quoted(conflict.holders[0]?.text ?? conflict.laterUse?.text ?? "");
    // Through a mutable borrow, the uses may write what the other statement reads or writes.
    const keepsOrder = !conflict.isMutable || onlyBorrows(blocker) || uses.every(onlyReads);
    const effect = keepsOrder
      ? ({ cost: "changes the order of independent statements", price: "free" } as const)
      : ({ cost: "changes the order in which the value is used", price: "behaviour" } as const);
    const others = passed.filter((statement) => !uses.some((use) => same(use, statement)));
    if (uses.every((use) => others.every((other) => other.startIndex > use.startIndex || commute(other, use)))) {
      return [
        {
          title: `Finish using ${name} before ${quoted(blocker.text.replace(/;$/, ""))}`,
          ...effect,
          edits: uses.flatMap((use) => moveAbove(use, blocker)),
        },
      ];
    }
    if (!passed.slice(1).every((statement) => commute(blocker, statement))) return [];
    return [
      {
        title: `Move ${quoted(blocker.text.replace(/;$/, ""))} after the last use of ${name}`,
        ...effect,
        edits: moveBelow(blocker, lastUse),
      },
    ];
  },
};
