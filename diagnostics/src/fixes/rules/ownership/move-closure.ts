import { bindingNamed, usesOf } from "../../../syntax/bindings";
import { loopBetween, onlyReads } from "../../../syntax/effects";
import { ancestors, contains, labelledNodes } from "../../../syntax/navigation";
import { initialValue, mutOf } from "../../../syntax/patterns";
import type { FixRule, Proposal } from "../../fix";
import { addMove, isMoveClosure, ownValueFor } from "./closure-captures";
import { cloneOf } from "./moves";

/** A closure borrows a variable and outlives it. */
export const moveClosure: FixRule = {
  name: "move-closure",
  codes: ["E0373", "E0597", "E0515", "E0521"],
  propose({ problem, trees }) {
    const borrow = labelledNodes(trees, problem, /is borrowed here|does not live long enough/)[0];
    const name = /`(\w+)/.exec(problem.message)?.[1] ?? "";
    const variable = borrow && bindingNamed(name, borrow);
    const closure = ancestors(borrow).findLast(
      (node) =>
        /^(closure_expression|async_block)$/.test(node.type) && !contains(node, variable) && !isMoveClosure(node),
    );
    if (!variable || !closure) return [];
    const isUsedAgain =
      loopBetween(variable, closure) !== null || usesOf(variable).some((use) => use.startIndex >= closure.endIndex);
    const isChanged = mutOf(variable) !== null && !onlyReads(closure);
    const lost = {
      cost: `changes in the closure do not reach the outer \`${name}\``,
      price: "behaviour",
      scaffold: true,
    } as const;
    const proposals: Proposal[] = [
      {
        title: `Move \`${name}\` into the closure`,
        ...(isUsedAgain && isChanged ? lost : { cost: "the closure owns what it captures", price: "free" }),
        edits: addMove(closure),
      },
    ];
    const pointer = /^(Rc|Arc)::/.exec(initialValue(variable)?.text ?? "")?.[1];
    const own = isUsedAgain ? ownValueFor(closure, variable, cloneOf(name, `${pointer}<`)) : [];
    if (own.length > 0) {
      proposals.push({
        title: `Move a clone of \`${name}\` into the closure`,
        ...(pointer
          ? { cost: "both handles share one value", price: "conversion" }
          : isChanged
            ? lost
            : { cost: "copies the value", price: "copy" }),
        edits: [...own, ...addMove(closure)],
      });
    }
    return proposals;
  },
};
