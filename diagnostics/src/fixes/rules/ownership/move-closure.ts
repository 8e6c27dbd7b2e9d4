import { variableIn } from "../../../diagnosis/ownership/moved-value";
import { shortLivedBorrow } from "../../../diagnosis/suspects";
import { bindingNamed, usesOf } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { loopBetween, onlyReads } from "../../../syntax/effects";
import { ancestors, childOfType, CLOSURES, contains } from "../../../syntax/navigation";
import { initialValue, mutOf } from "../../../syntax/patterns";
import { parseType } from "../../../syntax/type";
import { fixRule, type Proposal } from "../../fix";
import { addMove, ownValueFor } from "./closure-captures";
import { cloneOf, isSharedPointer } from "./moves";

/** A closure borrows a variable and outlives it. */
export const moveClosure = fixRule({
  name: "move-closure",
  kinds: ["closure-outlives", "dropped-while-borrowed", "returns-local"],
  propose({ diagnosis, trees }) {
    const name = variableIn(diagnosis.name);
    const borrow = shortLivedBorrow(trees, diagnosis);
    const variable = borrow && bindingNamed(name, borrow);
    const closure = ancestors(borrow).findLast(
      (node) => CLOSURES.includes(node.type) && !contains(node, variable) && !childOfType(node, "move"),
    );
    if (!variable || !closure) return [];
    const isUsedAgain =
      loopBetween(variable, closure) || usesOf(variable).some((use) => use.startIndex >= closure.endIndex);
    const isLost = isUsedAgain && mutOf(variable) && !onlyReads(closure);
    const lost = {
      cost: `changes in the closure do not reach the outer \`${name}\``,
      price: "behaviour",
      scaffold: true,
    } as const;
    const moving = isLost
      ? lost
      : ({ cost: "the closure takes what it captures, or a copy of it", price: "free" } as const);
    const move: Proposal = { title: `Move \`${name}\` into the closure`, ...moving, edits: addMove(closure) };

    const type = parseType(asCall(initialValue(variable))?.path?.text ?? "");
    const own = isUsedAgain ? ownValueFor(closure, variable, cloneOf(name, type)) : [];
    if (own.length === 0) return [move];
    const copying = isLost ? lost : ({ cost: "copies the value", price: "copy" } as const);
    const effect = isSharedPointer(type)
      ? ({ cost: "both handles share one value", price: "conversion" } as const)
      : copying;
    return [
      move,
      {
        title: `Move a clone of \`${name}\` into the closure`,
        ...effect,
        restates: true,
        edits: [...own, ...move.edits],
      },
    ];
  },
});
