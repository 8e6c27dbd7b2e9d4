import { callersOf } from "../../../syntax/calls";
import { suffix } from "../../../syntax/edit-builders";
import { LOOPS } from "../../../syntax/effects";
import { parametersOf } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, field } from "../../../syntax/navigation";
import { makeFallible, returningFrom, returnTypeOf } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";

/** `?` in a function that cannot pass the failure on. */
export const resultReturn = fixRule({
  name: "result-return",
  kinds: ["misplaced-question-mark"],
  propose({ diagnosis, node, trees }) {
    const [operand, callable] = [closest(node, "try_expression")?.firstNamedChild, returningFrom(node)];
    if (!operand || callable?.type !== "function_item") return [];
    if (diagnosis.operand === "Option") return [];
    if (diagnosis.operand === "Result") {
      const [title, cost] = ["Turn the error into `None` with `.ok()`", "drops the error's details"];
      return [{ title, cost, price: "conversion", doubt: absenceDoubt(callable), edits: suffix(operand, ".ok()") }];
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

/** Where `None` already says that nothing was given, a bad value would pass for none. */
function absenceDoubt(callable: SyntaxNode): string | undefined {
  const optional = parametersOf(callable).find((each) => /^&?Option</.test(field(each, "type")?.text ?? ""));
  const name = field(optional, "pattern")?.text;
  return name && `callers can no longer tell a bad value from a missing \`${name}\``;
}
