import type { Edit } from "../../../compiler/problem";
import { callersOf } from "../../../syntax/calls";
import { insertAfter, suffix, wrap } from "../../../syntax/edit-builders";
import { ownerOf } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { closest, descendants, field, nodeAt, partsOf, returnedExpressions, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { endWith } from "../types/missing-ok";
import { setReturnType } from "../types/return-type";

export const ANY_ERROR = "Box<dyn std::error::Error>";

/** `?` in a function that cannot pass the failure on. */
export const resultReturn: FixRule = {
  name: "result-return",
  codes: ["E0277"],
  propose({ problem, trees }) {
    const node = closest(nodeAt(trees, problem.span), "try_expression");
    const [operand, callable] = [node?.firstNamedChild, closest(node, "function_item", "closure_expression")];
    if (!operand || callable?.type !== "function_item") return [];
    const name = nameOf(callable);
    if (/can only be used on `Option`s, not `Result`s/.test(problem.message)) {
      return [
        {
          title: "Drop the error with `.ok()`",
          price: "behaviour",
          cost: "drops the error",
          edits: suffix(operand, ".ok()"),
        },
      ];
    }
    if (/can only be used on `Result`s, not `Option`s/.test(problem.message)) {
      const edits = suffix(operand, '.ok_or("no value")');
      return [
        {
          title: "Turn `None` into an error",
          price: "behaviour",
          cost: "has a message for you to word",
          scaffold: true,
          edits,
        },
      ];
    }
    if (!/can only be used in an? (async )?(function|method)/.test(problem.message)) return [];
    const written = field(callable, "return_type")?.text;
    const cost = "callers must handle the failure";
    const asOption: Proposal[] = written
      ? [
          {
            title: `Make \`${name}\` return an \`Option\``,
            price: "signature",
            cost,
            edits: returnWrapped(trees, callable, `Option<${written}>`, "Some"),
          },
        ]
      : [];
    return [
      { title: `Make \`${name}\` return a \`Result\``, price: "signature", cost, edits: returnResult(trees, callable) },
      ...asOption,
    ];
  },
};

/** Empty for a function whose signature is not the user's to change. */
export function returnResult(trees: SyntaxTrees, callable: SyntaxNode): Edit[] {
  const written = field(callable, "return_type")?.text ?? "()";
  return /Result|^Option/.test(written) ? [] : returnWrapped(trees, callable, `Result<${written}, ${ANY_ERROR}>`, "Ok");
}

function returnWrapped(trees: SyntaxTrees, callable: SyntaxNode, type: string, constructor: string): Edit[] {
  const body = field(callable, "body");
  if (!body || field(ownerOf(callable), "trait")) return [];
  const values = field(callable, "return_type")
    ? returnedExpressions(callable).flatMap((value) => wrap(value, `${constructor}(`, ")"))
    : [
        ...bareReturns(callable).map((exit) => insertAfter(exit, ` ${constructor}(())`)),
        ...endWith(body, `${constructor}(())`),
      ];
  // A caller that ignored the call would now ignore its failure.
  const passedOn = callersOf(trees, callable).flatMap(({ node }) =>
    node.parent?.type === "await_expression" ? suffix(node.parent, "?") : suffix(node, "?"),
  );
  return [...setReturnType(callable, type), ...passedOn, ...values];
}

function bareReturns(callable: SyntaxNode): SyntaxNode[] {
  return descendants(callable, "return_expression").filter(
    (exit) => partsOf(exit).length === 0 && same(closest(exit, "function_item", "closure_expression"), callable),
  );
}
