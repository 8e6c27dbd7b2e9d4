import type { Edit } from "../../../compiler/problem";
import { declarationOf, usesOf } from "../../../syntax/bindings";
import { insertLineAfter } from "../../../syntax/edit-builders";
import { onlyReads } from "../../../syntax/effects";
import { removeWord } from "../../../syntax/members";
import { childOfType } from "../../../syntax/navigation";
import { isTail, statementOf } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Type } from "../../../syntax/type";
import type { Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { isSpawned, ownValueFor } from "./closure-captures";
import { isHandle, makeCopyable } from "./copyable-types";
import { cloneOf, laterDropDoubt, moveRule } from "./moves";

/** A closure takes a variable that is needed again. */
export const cloneForClosure = moveRule("clone-for-closure", (move, { trees }) => {
  if (move.kind !== "closure") return [];
  const { closure, value, type } = move;
  const name = quoted(value.text);
  const proposals: Proposal[] = [];
  const keyword = childOfType(closure, "move");
  if (keyword && onlyReads(closure) && !isSpawned(closure)) {
    const doubt = laterDropDoubt(trees, type, value);
    proposals.push({
      title: `Let the closure borrow ${name}`,
      cost: "nothing is copied",
      price: "free",
      doubt,
      edits: [removeWord(keyword)],
    });
  }
  const cloneable = makeCopyable(trees, type, "Clone", closure);
  const own = ownValueFor(closure, value, cloneOf(value.text, type));
  if (!cloneable || own.length === 0) return proposals;
  const effect = isHandle(type)
    ? ({ cost: "both handles share one value", price: "free", confidence: "likely" } as const)
    : ({ cost: "copies the value; changes in the closure do not reach the original", price: "copy" } as const);
  return [
    ...proposals,
    {
      title: `Give the closure its own clone of ${name}`,
      ...effect,
      restates: true,
      edits: [...cloneable.edits, ...own, ...closing(move.value, closure, type)],
    },
  ];
});

/** The sender that was meant to go to the last of the closures would now stay, and keep its channel open. */
function closing(sender: SyntaxNode, closure: SyntaxNode, type: Type): Edit[] {
  const statement = statementOf(declarationOf(sender)?.parent, closure);
  const isLastUse =
    statement && !isTail(statement) && usesOf(sender).every((use) => use.endIndex <= statement.endIndex);
  return isLastUse && type.name.endsWith("Sender") ? [insertLineAfter(statement, `drop(${sender.text});`)] : [];
}
