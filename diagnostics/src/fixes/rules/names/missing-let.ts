import { rootVariable } from "../../../syntax/bindings";
import { sourceOf } from "../../../syntax/code-trees";
import { insertBefore, insertLineBefore, replaceRange } from "../../../syntax/edit-builders";
import { ancestors, descendants, field, isField, partsOf, type MaybeNode } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule, type Proposal } from "../../fix";

/** A variable that is assigned without being declared, or declared in a block that ends too soon. */
export const missingLet = fixRule({
  name: "missing-let",
  kinds: ["unknown-name"],
  propose({ diagnosis: { name, namespace, owner }, node }) {
    if (namespace !== "value" || owner || isField(node, "function")) return [];
    const statement =
      node.parent?.type === "assignment_expression" && isField(node, "left") ? node.parent.parent : null;
    if (statement?.type !== "expression_statement") return declareEarlier(name, node);
    const later = partsOf(statement.parent).filter((other) => other.startIndex >= statement.endIndex);
    const writes = later.flatMap((other) => descendants(other, "assignment_expression", "compound_assignment_expr"));
    const keyword = writes.some((write) => rootVariable(field(write, "left"))?.text === name) ? "let mut" : "let";

    return [{ title: `Declare \`${name}\` with \`${keyword}\``, ...FREE, edits: [insertBefore(node, `${keyword} `)] }];
  },
});

function declareEarlier(name: string, use: SyntaxNode): Proposal[] {
  const declarationsIn = (statement: MaybeNode): SyntaxNode[] =>
    descendants(statement, "let_declaration").filter(
      (inner) => field(inner, "pattern")?.text === name && field(inner, "value"),
    );
  const statement = ancestors(use)
    .filter(({ parent }) => parent?.type === "block")
    .flatMap((holder) =>
      partsOf(holder.parent)
        .filter(({ endIndex }) => endIndex <= holder.startIndex)
        .reverse(),
    )
    .find((earlier) => earlier.type === "expression_statement" && declarationsIn(earlier).length > 0);
  const [first] = declarationsIn(statement);
  if (!statement || !first) return [];
  const head = (declaration: SyntaxNode): number =>
    (field(declaration, "type") ?? field(declaration, "pattern") ?? declaration).endIndex;
  const edits = [
    insertLineBefore(statement, `${sourceOf(first).slice(first.startIndex, head(first))};`),
    ...declarationsIn(statement).map((declaration) =>
      replaceRange(declaration, declaration.startIndex, head(declaration), name),
    ),
  ];
  return [{ title: `Declare \`${name}\` before the block`, price: "free", cost: "the value is dropped later", edits }];
}
