import type { Edit } from "../../../compiler/problem";
import { isAsync } from "../../../syntax/asynchrony";
import { callersOf } from "../../../syntax/calls";
import { insertLineBefore, replace, suffix } from "../../../syntax/edit-builders";
import { attributesOf, signaturesTiedTo } from "../../../syntax/items";
import { addModifier, nameOf } from "../../../syntax/members";
import { distinctNodes, same } from "../../../syntax/navigation";
import { returningFrom } from "../../../syntax/results";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule } from "../../fix";
import { hasCrate } from "./imports";

const MOST_FUNCTIONS = 20;

/** `.await` outside an `async fn`. Its callers must await it in turn, up to those that are `async` already. */
export const missingAsync = fixRule({
  name: "missing-async",
  kinds: ["await-outside-async"],
  propose({ node, trees }) {
    const first = returningFrom(node);
    if (first?.type !== "function_item") return [];
    const [changed, calls] = [signaturesTiedTo(trees, first), [] as SyntaxNode[]];
    for (const callable of changed) {
      // A call that is not awaited would compile, and silently do nothing.
      const own = callersOf(trees, callable).filter((call) => call.node.parent?.type !== "await_expression");
      const callers = own.map((call) => returningFrom(call.node)).filter((caller) => !isAsync(caller));
      if (callers.some((caller) => caller?.type !== "function_item") || changed.length > MOST_FUNCTIONS) return [];
      const tied = distinctNodes(callers).flatMap((caller) => signaturesTiedTo(trees, caller));
      changed.push(...distinctNodes(tied).filter((each) => !changed.some((other) => same(other, each))));
      calls.push(...own.map((call) => call.node));
    }
    const runtimes = changed.map((callable) => runtimeFor(trees, callable));
    if (runtimes.includes(undefined)) return [];
    const others = new Set(changed.map(nameOf)).size - 1;
    const title = `Make \`${nameOf(first)}\` an \`async fn\`${others > 0 ? `, and ${others} more that ${others > 1 ? "lead" : "leads"} to it` : ""}`;
    const edits = [
      ...runtimes.flatMap((each) => each ?? []),
      ...changed.flatMap((callable) => addModifier(callable, "async")),
      ...distinctNodes(calls).flatMap((call) => suffix(call, ".await")),
    ];
    return [{ title, price: "signature", cost: "each caller awaits it before it goes on", edits }];
  },
});

/** Nothing awaits `main` or a test, so they need a runtime's attribute. Undefined where the project has no runtime. */
function runtimeFor(trees: SyntaxTrees, callable: SyntaxNode): Edit[] | undefined {
  const test = attributesOf(callable).find(({ text }) => text === "#[test]");
  if (!test && nameOf(callable) !== "main") return [];
  const runtime = ["tokio", "async_std"].find((name) => hasCrate(trees, callable, name));
  if (!runtime || /block_on/.test(callable.text)) return undefined;
  return [test ? replace(test, `#[${runtime}::test]`) : insertLineBefore(callable, `#[${runtime}::main]`)];
}
