import type { Edit } from "../../../compiler/problem";
import { canAwait } from "../../../syntax/asynchrony";
import { freshName } from "../../../syntax/bindings";
import { callTaking, methodCallOn, type Call } from "../../../syntax/calls";
import { keepOnly, replace, replaceRange, wrap } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import { indentedLike } from "../../../syntax/members";
import {
  childOfType,
  closest,
  descendants,
  enclosingStatement,
  field,
  partsOf,
  same,
} from "../../../syntax/navigation";
import { returningFrom } from "../../../syntax/results";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A closure stands where a task was meant, or awaits where only the body of a loop could. */
export const awaitingClosure = fixRule({
  name: "awaiting-closure",
  kinds: ["await-outside-async", "unmet-bound"],
  propose({ diagnosis, node }) {
    const isRefused = diagnosis.kind === "unmet-bound";
    if (isRefused && diagnosis.trait.name !== "Future") return [];
    const closure = isRefused ? closest(node, "closure_expression") : returningFrom(node);
    const [call, body] = [callTaking(closure), field(closure, "body")];
    if (closure?.type !== "closure_expression" || !call || !body) return [];
    // A thread would return the future without ever running it.
    const isTask = isRefused
      ? closure.startIndex === node.startIndex
      : /^(tokio::)?(task::)?spawn\(/.test(call.node.text);
    if (isTask) return partsOf(field(closure, "parameters")).length === 0 ? [asTask(closure, body)] : [];
    const edits = !isRefused && canAwait(call.node) ? asLoop(call, closure, body) : [];
    const [title, cost] = ["Use a `for` loop, which can await", "the items are awaited one after another"];
    return [{ title, price: "free", cost, restates: true, edits }];
  },
});

function asTask(closure: SyntaxNode, body: SyntaxNode): Proposal {
  const head = childOfType(closure, "move") ? "async move " : "async ";
  const edits =
    body.type === "async_block"
      ? keepOnly(closure, body)
      : [replaceRange(closure, closure.startIndex, body.startIndex, head), ...inBraces(body, "")];
  const blocks = /thread::sleep|\.recv\(\)(?!\.await)/.test(body.text);
  const doubt = blocks ? "the code blocks its thread, so `spawn_blocking` may be what was meant" : undefined;
  return { title: "Pass an `async` block, not a closure", ...FREE, doubt, edits };
}

function inBraces(body: SyntaxNode, ending: string): Edit[] {
  return body.type === "block" ? [] : wrap(body, "{ ", `${ending} }`);
}

/** For `for_each`, and for a `map` whose items are collected. */
function asLoop({ node, name, receiver }: Call, closure: SyntaxNode, body: SyntaxNode): Edit[] {
  const [item, statement] = [partsOf(field(closure, "parameters"))[0], node.parent];
  const leaves = descendants(body, "return_expression", "try_expression").some((exit) =>
    same(returningFrom(exit), closure),
  );
  if (!item || !receiver || leaves) return [];
  const head = `for ${(field(item, "pattern") ?? item).text} in ${receiver.text} `;
  if (name.text === "for_each" && statement?.type === "expression_statement")
    return [
      replaceRange(node, node.startIndex, body.startIndex, head),
      ...inBraces(body, ";"),
      replaceRange(node, body.endIndex, statement.endIndex, ""),
    ];
  const collecting = methodCallOn(node);
  const holder = enclosingStatement(node);
  if (name.text !== "map" || collecting?.name.text !== "collect" || !holder || !runsWithItsStatement(node)) return [];
  const list = freshName("items", node);
  const loop = indentedLike(holder, `let mut ${list} = Vec::new();\n${head}{\n\t${list}.push(`);
  const isList = /(: Vec<|::<Vec<)/.test(holder.text);
  const rest = isList ? replace(collecting.node, list) : replace(node, `${list}.into_iter()`);
  return [insertStatementAbove(holder, `${loop}${body.text}${indentedLike(holder, ");\n}")}`), rest];
}
