import { callersOf } from "../../../syntax/calls";
import { insertBefore, suffix, wrap } from "../../../syntax/edit-builders";
import { nameOf, removeWord } from "../../../syntax/members";
import { childOfType, contains, descendants, enclosingFunction, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { BOXES, FREE } from "../types/costs";

/** `.await` outside an `async fn`, an `async fn` that calls itself, and an `async main` that awaits nothing. */
export const asynchrony: FixRule = {
  name: "asynchrony",
  codes: ["E0728", "E0733", "E0752"],
  propose({ problem, trees }) {
    const callable = enclosingFunction(nodeAt(trees, problem.span));
    if (!callable) return [];
    const name = nameOf(callable);
    const modifiers = childOfType(callable, "function_modifiers");
    if (problem.code === "E0733") {
      const calls = callersOf(trees, callable).filter(({ node }) => contains(callable, node));
      return [
        { title: "Box the recursive call", ...BOXES, edits: calls.flatMap(({ node }) => wrap(node, "Box::pin(", ")")) },
      ];
    }
    if (problem.code === "E0752") {
      const isNeedless = modifiers?.text === "async" && descendants(callable, "await_expression").length === 0;
      return isNeedless
        ? [{ title: "Remove the `async` that `main` does not need", ...FREE, edits: [removeWord(modifiers)] }]
        : [];
    }
    const keyword = modifiers ?? childOfType(callable, "fn");
    if (!keyword || name === "main") return [];
    // A call that is not awaited would compile, and silently do nothing.
    const awaited = callersOf(trees, callable).flatMap(({ node }) => suffix(node, ".await"));
    return [
      {
        title: `Make \`${name}\` an \`async fn\``,
        price: "signature",
        cost: "callers must await it",
        edits: [insertBefore(keyword, "async "), ...awaited],
      },
    ];
  },
};
