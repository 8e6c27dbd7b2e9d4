import { callTaking, type Call } from "../../../syntax/calls";
import { insertBefore, keepOnly, replace, replaceRange } from "../../../syntax/edit-builders";
import { childOfType, closest, descendants, field, nodeAt, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";

/** `break` or `continue` stands in a closure or a function where no loop surrounds it, or `return` outside any function. */
export const exitWithoutLoop: FixRule = {
  name: "exit-without-loop",
  codes: ["E0267", "E0268", "E0572"],
  propose({ problem, trees }) {
    const exit = closest(nodeAt(trees, problem.span), "break_expression", "continue_expression", "return_expression");
    const keyword = exit?.firstChild;
    if (!exit || !keyword || childOfType(exit, "label")) return [];
    const [value] = partsOf(exit);
    if (exit.type === "return_expression") {
      return value
        ? [{ title: "Remove `return`", cost: "the value stays the same", price: "free", edits: keepOnly(exit, value) }]
        : [];
    }
    const closure = problem.code === "E0267" ? closest(exit, "closure_expression") : null;
    const call = callTaking(closure);
    const isRound = call?.name.text === "for_each";
    if (isRound && closure && keyword.text === "break") return asForLoop(call, closure);
    return [
      {
        title: `Use \`return\` instead of \`${keyword.text}\``,
        cost: isRound
          ? "goes on with the next item"
          : `leaves the ${closure ? "closure" : "function"}, and not a loop around its call`,
        price: isRound ? "free" : "behaviour",
        edits: [replace(keyword, "return")],
      },
    ];
  },
};

function asForLoop({ node, receiver }: Call, closure: SyntaxNode): Proposal[] {
  const [item] = partsOf(field(closure, "parameters"));
  const body = field(closure, "body");
  const statement = node.parent?.type === "expression_statement" ? node.parent : node;
  if (!receiver || !item || body?.type !== "block" || descendants(body, "return_expression").length > 0) return [];
  const edits = [
    insertBefore(node, `for ${(field(item, "pattern") ?? item).text} in `),
    replaceRange(node, receiver.endIndex, body.startIndex, " "),
    replaceRange(node, body.endIndex, statement.endIndex, ""),
  ];
  return [
    { title: "Use a `for` loop, which `break` can leave", cost: "does the same", price: "free", restates: true, edits },
  ];
}
