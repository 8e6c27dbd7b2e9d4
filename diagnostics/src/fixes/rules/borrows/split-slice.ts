import type { Edit } from "../../../compiler/problem";
import { freshName } from "../../../syntax/bindings";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import { closest, enclosingStatement, field, partsOf, same } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";
import { conflictRule } from "./conflicts";

/** Both halves of one slice are borrowed, at least one mutably. */
export const splitSlice = conflictRule("split-slice", ({ borrow, access }) => {
  const [first, second] = [borrow, access].map((site) => closest(site, "reference_expression"));
  const [slice, head] = partsOf(field(first, "value"));
  const [sameSlice, tail] = partsOf(field(second, "value"));
  const middle = /^0?\.\.([^=].*)$/.exec(head?.text ?? "")?.[1];
  if (!first || !second || !slice || !middle || slice.text !== sameSlice?.text || tail?.text !== `${middle}..`)
    return [];
  const edits = bindTogether(first, second, `${slice.text}.split_at_mut(${middle})`);
  const title = `Split ${quoted(slice.text)} with \`split_at_mut\``;
  return [{ title, cost: "does the same", price: "free", confidence: "likely", restates: true, edits }];
});

/** Puts one expression that gives a pair in the place of two borrows. */
function bindTogether(first: SyntaxNode, second: SyntaxNode, pair: string): Edit[] {
  const [owner, next] = [first.parent, second.parent];
  if (owner?.type === "tuple_expression" && same(owner, next) && partsOf(owner).length === 2)
    return [replace(owner, pair)];
  if (owner?.type === "let_declaration" && next && same(owner.nextNamedSibling, next)) {
    const names = [owner, next].map((declaration) => field(declaration, "pattern")?.text).join(", ");
    return [replaceRange(owner, owner.startIndex, next.endIndex, `let (${names}) = ${pair};`)];
  }
  const statement = enclosingStatement(first);
  if (!statement || !runsWithItsStatement(first)) return [];
  const [left, right] = [freshName("left", first), freshName("right", first)];
  return [
    insertStatementAbove(statement, `let (${left}, ${right}) = ${pair};`),
    replace(first, left),
    replace(second, right),
  ];
}
