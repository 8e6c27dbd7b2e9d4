import { callTaking, type Call } from "../../../syntax/calls";
import { insertBefore, keepOnly, replace, replaceRange } from "../../../syntax/edit-builders";
import { childOfType, closest, descendants, field, partsOf } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";

export const exitWithoutLoop = fixRule({
  name: "exit-without-loop",
  kinds: ["stray-exit"],
  propose({ node }) {
    const exit = closest(node, "break_expression", "continue_expression", "return_expression");
    const keyword = exit?.firstChild;
    if (!exit || !keyword || childOfType(exit, "label")) return [];
    const [value] = partsOf(exit);
    if (exit.type === "return_expression") {
      return value
        ? [{ title: "Remove `return`", cost: "the value stays the same", price: "free", edits: keepOnly(exit, value) }]
        : [];
    }
    const owner = closest(exit, "closure_expression", "function_item");
    const call = callTaking(owner);
    const [title, edits] = [`Use \`return\` instead of \`${keyword.text}\``, [replace(keyword, "return")]];
    if (!owner || call?.name.text !== "for_each") {
      const cost = `leaves the ${owner?.type === "function_item" ? "function" : "closure"}, and not a loop around its call`;
      return [{ title, cost, price: "behaviour", edits }];
    }
    if (keyword.text === "break") return asForLoop(call, owner);
    return [{ title, cost: "goes on with the next item", price: "free", restates: true, edits }];
  },
});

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
