import { namesIn } from "../../../syntax/bindings";
import { asCall } from "../../../syntax/calls";
import { replace } from "../../../syntax/edit-builders";
import { field, partsOf, same, type MaybeNode } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule } from "../../fix";
import { conflictOf, holdingDeclaration } from "./conflicts";

/** A loop removes items from the collection that it runs over. */
export const retainInsteadOfLoop: FixRule = {
  name: "retain-instead-of-loop",
  codes: ["E0502"],
  propose(context) {
    const conflict = conflictOf(context);
    const loop = conflict && holdingDeclaration(conflict.borrow);
    const removal = asCall(conflict?.access);
    const choice = onlyStatement(field(loop, "body"));
    const test = field(choice, "condition");
    if (loop?.type !== "for_expression" || removal?.name.text !== "remove" || !removal.receiver || !test) return [];
    if (
      field(choice, "alternative") ||
      test.type.startsWith("let_") ||
      !same(onlyStatement(field(choice, "consequence")), removal.node)
    )
      return [];
    const collection = removal.receiver.text;
    const source = field(loop, "value")?.text.replace(/\s/g, "");
    const pattern = field(loop, "pattern");
    const names = pattern?.type === "tuple_pattern" ? partsOf(pattern).map((part) => part.text) : [pattern?.text];
    if (removal.args[0]?.text !== names[0]) return [];
    const isIndexed = source === `${collection}.iter().enumerate()` && !namesIn(test).has(names[0] ?? "");
    if (!isIndexed && source !== `&${collection}` && source !== `${collection}.iter()`) return [];
    const parameters = (isIndexed ? names.slice(1) : names).join(", ");
    return [
      {
        title: "Remove the items with `retain`",
        cost: "one pass, and nothing is copied",
        price: "free",
        restates: true,
        edits: [replace(loop, `${collection}.retain(|${parameters}| ${negated(test)});`)],
      },
    ];
  },
};

function onlyStatement(block: MaybeNode): SyntaxNode | null {
  const [statement, another] = partsOf(block);
  if (!statement || another) return null;
  return statement.type === "expression_statement" ? statement.firstNamedChild : statement;
}

function negated(test: SyntaxNode): string {
  const operator = field(test, "operator")?.text;
  const opposite = operator === "==" ? "!=" : operator === "!=" ? "==" : null;
  if (opposite) return `${field(test, "left")?.text} ${opposite} ${field(test, "right")?.text}`;
  if (test.type === "unary_expression" && test.text.startsWith("!")) return test.text.slice(1);
  return operator ? `!(${test.text})` : `!${test.text}`;
}
