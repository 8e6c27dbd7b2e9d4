import { isParallel } from "../../../syntax/asynchrony";
import { asCall, callTaking } from "../../../syntax/calls";
import { insertAfter, replace, replaceRange } from "../../../syntax/edit-builders";
import { closest, contains, field, partsOf } from "../../../syntax/navigation";
import { onlyStatement } from "../../../syntax/statement-moves";
import { fixRule } from "../../fix";

/** A parallel `for_each` only pushes to a list, which `par_extend` does without a lock, and in order. */
export const parallelExtend = fixRule({
  name: "parallel-extend",
  kinds: ["closure-exceeds-bound"],
  propose({ node }) {
    const closure = closest(node, "closure_expression");
    const [each, body] = [callTaking(closure), field(closure, "body")];
    const last = body?.type === "block" ? partsOf(body).at(-1) : body;
    const push = asCall(last?.type === "expression_statement" ? last.firstNamedChild : last);
    const [list, item] = [push?.receiver, push?.args[0]];
    if (!closure || !each || !last || !list || !item || push?.name.text !== "push" || !contains(list, node)) return [];
    if (each.name.text !== "for_each" || !isParallel(each.receiver)) return [];
    const edits = [
      replaceRange(node, each.node.startIndex, each.node.startIndex, `${list.text}.par_extend(`),
      replace(each.name, "map"),
      replace(body && onlyStatement(body) ? body : last, item.text),
      insertAfter(each.node, ")"),
    ];
    return [
      {
        title: `Fill \`${list.text}\` with \`par_extend\``,
        price: "free",
        cost: "the items keep their order, and no lock is needed",
        restates: true,
        edits,
      },
    ];
  },
});
