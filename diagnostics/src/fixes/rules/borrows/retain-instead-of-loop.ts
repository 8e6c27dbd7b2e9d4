import { namesIn } from "../../../syntax/bindings";
import { asCall, methodCallOn } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { field, partsOf, same } from "../../../syntax/navigation";
import { onlyStatement } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { conflictRule } from "./conflicts";

/** A loop removes items from the collection that it runs over. */
export const retainInsteadOfLoop = conflictRule("retain-instead-of-loop", ({ declaration: loop, access }) => {
  const removal = asCall(access) ?? methodCallOn(access);
  const choice = onlyStatement(field(loop, "body"));
  const test = field(choice, "condition");
  if (loop?.type !== "for_expression" || removal?.name.text !== "remove" || !removal.receiver || !test) return [];
  if (field(choice, "alternative") || test.type.startsWith("let_")) return [];
  if (!same(onlyStatement(field(choice, "consequence")), removal.node)) return [];
  const collection = removal.receiver.text;
  const source = field(loop, "value")?.text.replace(/\s/g, "");
  const pattern = field(loop, "pattern");
  const names = pattern?.type === "tuple_pattern" ? partsOf(pattern).map((part) => part.text) : [pattern?.text];
  if (removal.args[0]?.text !== names[0]) return [];
  const isIndexed = source === `${collection}.iter().enumerate()` && !namesIn(test).has(names[0] ?? "");
  if (!isIndexed && source !== `&${collection}` && source !== `${collection}.iter()`) return [];
  const edits = [
    replace(loop, `${collection}.retain(|${names.slice(isIndexed ? 1 : 0).join(", ")}| ${negated(test)});`),
  ];
  return [
    {
      title: "Remove the items with `retain`",
      cost: "one pass, and nothing is copied",
      price: "free",
      restates: true,
      edits,
    },
  ];
});

const OPPOSITES: Readonly<Record<string, string>> = { "==": "!=", "!=": "==" };

function negated(test: SyntaxNode): string {
  const operator = field(test, "operator")?.text;
  const opposite = operator && OPPOSITES[operator];
  if (opposite) return `${field(test, "left")?.text} ${opposite} ${field(test, "right")?.text}`;
  if (test.type === "unary_expression" && test.text.startsWith("!")) return test.text.slice(1);
  return operator ? `!(${test.text})` : `!${test.text}`;
}
