import type { Edit } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { insertAfter, insertLineAfter } from "../../../syntax/edit-builders";
import { appendMembers } from "../../../syntax/members";
import { enclosingFunction, field, nodeAt, partsOf, tailExpressions } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { FREE } from "./costs";
import { labelledMismatches } from "./mismatch";

/** A function that returns `Result<(), _>` and ends without saying that all went well. */
export const missingOk: FixRule = {
  name: "missing-ok",
  codes: ["E0308", "E0317", "E0069"],
  propose(context) {
    const node = nodeAt(context.trees, context.problem.span);
    const callable = enclosingFunction(node);
    const body = field(callable, "body");
    if (!node || !body || !/Result(<\(\)[,>]|$)/.test(field(callable, "return_type")?.text ?? "")) return [];
    if (node.type === "return_expression")
      return [{ title: "Return `Ok(())`", ...FREE, edits: [insertAfter(node, " Ok(())")] }];
    const isUnit = context.problem.code === "E0317" || labelledMismatches(context).some(({ found }) => found === "()");
    if (!isUnit || tailExpressions(body).some((tail) => tail.type === "unit_expression")) return [];
    // These give the function's result, and only the `;` after them is wrong.
    const endsInResult = /^(write(ln)?!|Ok|Err)$/.test(asCall(partsOf(body).at(-1)?.firstNamedChild)?.name.text ?? "");
    return [
      {
        title: "End with `Ok(())`",
        ...FREE,
        confidence: endsInResult ? "unlikely" : "likely",
        edits: endWith(body, "Ok(())"),
      },
    ];
  },
};

/** Makes a block's last expression a statement, and adds a new value after it. */
export function endWith(block: SyntaxNode, value: string): Edit[] {
  const last = partsOf(block).at(-1);
  if (!last) return appendMembers(block, [value]);
  const isStatement = /_(statement|declaration|item)$/.test(last.type);
  return [...(isStatement ? [] : [insertAfter(last, ";")]), insertLineAfter(last, value)];
}
