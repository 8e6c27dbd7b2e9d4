import type { Edit } from "../../../compiler/problem";
import { namesIn, bindingNamed } from "../../../syntax/bindings";
import { asCall, callTaking } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import {
  childOfType,
  closest,
  CLOSURES,
  contains,
  descendants,
  distinctNodes,
  enclosingFunction,
  enclosingStatement,
  returnedExpressions,
} from "../../../syntax/navigation";
import { matchedValue } from "../../../syntax/patterns";
import { endWith, reportingCrate, returningFrom, returnTypeOf } from "../../../syntax/results";
import { type SyntaxNode, type SyntaxTrees } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { errorTypeOf } from "./error-types";

const SENDABLE_ERROR = "Box<dyn std::error::Error + Send + Sync>";

/** An `async` block or a closure uses `?`, and has no signature to say what its error is. */
export const blockErrorType = fixRule({
  name: "block-error-type",
  kinds: ["uninferred-type", "misplaced-question-mark"],
  propose({ diagnosis, node, trees }) {
    if (diagnosis.kind === "uninferred-type")
      return successesNear(node).flatMap((ok) => typedSuccesses(trees, node, (typed) => [replace(ok, typed)]));
    const block = returningFrom(node);
    const body = childOfType(block, "block");
    if (block?.type !== "async_block" || !body || diagnosis.returns.text !== "()") return [];
    const isDetached = callTaking(block)?.node.parent?.type === "expression_statement";
    const doubt = isDetached ? "nothing looks at the task's result, so its error goes unseen" : undefined;
    return typedSuccesses(trees, node, (typed) => endWith(body, `${typed}(())`)).map((each) => ({ ...each, doubt }));
  },
});

/** An `Ok` that names the error: that of the function around it, or one that holds any. */
export function typedSuccesses(trees: SyntaxTrees, near: SyntaxNode, write: (ok: string) => Edit[]): Proposal[] {
  const crate = reportingCrate(trees);
  const errors = new Set([
    errorTypeOf(trees, enclosingFunction(near))?.text,
    crate && `${crate}::${crate === "anyhow" ? "Error" : "Report"}`,
    SENDABLE_ERROR,
  ]);
  return [...errors].flatMap((error, rank): Proposal[] => {
    if (!error) return [];
    const edits = write(error === "anyhow::Error" ? "anyhow::Ok" : `Ok::<_, ${error}>`);
    const [title, cost] = [`Say that the error is \`${error}\``, "each `?` converts its error to that type"];
    return [{ title, cost, price: rank === 0 ? "free" : "conversion", restates: true, edits }];
  });
}

/** The last `Ok` of each such block that the error is in, or whose value it is about. */
function successesNear(node: SyntaxNode): SyntaxNode[] {
  const statement = enclosingStatement(node);
  const values = [...namesIn(statement)].map((name) => matchedValue(bindingNamed(name, node)));
  const blocks = [
    closest(node, ...CLOSURES),
    ...[statement, ...values].flatMap((each) => descendants(each, ...CLOSURES)),
  ];
  return distinctNodes(blocks)
    .filter((block) => returnTypeOf(block) === "")
    .flatMap((block) => {
      const results = returnedExpressions(block).map((value) => asCall(value));
      const last = results.findLast((call) => call?.node.text.startsWith("Ok("));
      const isTyped = results.some((call) => call?.node.text.startsWith("Ok::"));
      return last && !isTyped && (block.text.includes("?") || contains(block, node)) ? [last.name] : [];
    });
}
