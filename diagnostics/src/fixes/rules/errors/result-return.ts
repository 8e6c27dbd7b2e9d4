import { callersOf } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { LOOPS } from "../../../syntax/effects";
import { nameOf } from "../../../syntax/members";
import { closest } from "../../../syntax/navigation";
import { makeFallible, returningFrom, returnTypeOf } from "../../../syntax/results";
import { DROPS_ERROR, UNFINISHED } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** `?` in a function that cannot pass the failure on. */
export const resultReturn = fixRule({
  name: "result-return",
  kinds: ["misplaced-question-mark"],
  propose({ diagnosis, node, trees }) {
    const [operand, callable] = [closest(node, "try_expression")?.firstNamedChild, returningFrom(node)];
    if (!operand || callable?.type !== "function_item") return [];
    if (diagnosis.operand === "Result")
      return [{ title: "Drop the error with `.ok()`", ...DROPS_ERROR, edits: suffix(operand, ".ok()") }];
    if (diagnosis.operand === "Option") {
      const edits = suffix(operand, '.ok_or("no value")');
      return [{ title: "Turn `None` into an error", ...UNFINISHED, cost: "has a message for you to word", edits }];
    }
    const isCalledInLoop = callersOf(trees, callable).some((call) => closest(call.node, ...LOOPS));
    const returning = (what: string, constructor: "Ok" | "Some"): Proposal => ({
      title: `Make \`${nameOf(callable)}\` return ${what}`,
      price: "signature",
      cost: "its callers pass the failure on",
      doubt: isCalledInLoop ? "a caller's loop ends at the first failure" : undefined,
      edits: makeFallible(trees, callable, constructor),
    });
    return [returning("a `Result`", "Ok"), ...(returnTypeOf(callable) ? [returning("an `Option`", "Some")] : [])];
  },
});
