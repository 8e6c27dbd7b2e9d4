import { rootVariable } from "../../../syntax/bindings";
import { sourceOf } from "../../../syntax/code-trees";
import { insertBefore, insertLineBefore, replaceRange } from "../../../syntax/edit-builders";
import { ancestors, descendants, field, isField, nodeAt, partsOf } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { FREE } from "../types/costs";

/** A variable that is assigned without being declared, or declared in a block that ends too soon. */
export const missingLet: FixRule = {
  name: "missing-let",
  codes: ["E0425"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const name = quotedIn(problem.message)[0];
    if (!node || !name || !problem.message.startsWith("cannot find value")) return [];
    const assignment = node.parent?.type === "assignment_expression" && isField(node, "left") ? node.parent : null;
    if (!assignment || assignment.parent?.type !== "expression_statement") return declareEarlier(name, node);
    const isChanged = descendants(assignment.parent.parent, "assignment_expression", "compound_assignment_expr").some(
      (later) => later.startIndex > assignment.endIndex && rootVariable(field(later, "left"))?.text === name,
    );
    const keyword = isChanged ? "let mut" : "let";
    return [{ title: `Declare \`${name}\` with \`${keyword}\``, ...FREE, edits: [insertBefore(node, `${keyword} `)] }];
  },
};

function declareEarlier(name: string, use: SyntaxNode): Proposal[] {
  const declarationsIn = (statement: SyntaxNode): SyntaxNode[] =>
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
  const declarations = statement ? declarationsIn(statement) : [];
  const [first] = declarations;
  if (!statement || !first) return [];
  const head = (declaration: SyntaxNode): number =>
    (field(declaration, "type") ?? field(declaration, "pattern") ?? declaration).endIndex;
  return [
    {
      title: `Declare \`${name}\` before the block`,
      ...FREE,
      edits: [
        insertLineBefore(statement, `${sourceOf(first).slice(first.startIndex, head(first))};`),
        ...declarations.map((declaration) =>
          replaceRange(declaration, declaration.startIndex, head(declaration), name),
        ),
      ],
    },
  ];
}
