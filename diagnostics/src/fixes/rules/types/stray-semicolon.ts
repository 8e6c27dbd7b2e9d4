import { replace } from "../../../syntax/edit-builders";
import { membersOf } from "../../../syntax/members";
import { closest, distinctNodes, enclosingFunction, field, partsOf, type MaybeNode } from "../../../syntax/navigation";
import { initializerOf, isInType } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { FREE } from "../../costs";
import { fixRule, type Mistake } from "../../fix";
import { MISMATCH_KINDS, originsOf, statedMismatches } from "./mismatch";
import { formattedValue } from "./unopened-value";

/** A `;` that throws a block's value away. */
export const straySemicolon = fixRule({
  name: "stray-semicolon",
  kinds: MISMATCH_KINDS,
  propose: (mistake) =>
    distinctNodes([...unitsOf(mistake).flatMap(blocksGiving), ...originsOf(mistake, "earlier-branch", "earlier-arm")])
      .map(finalSemicolons)
      .filter((marks) => marks.length > 0)
      .map((marks) => ({
        title: `Remove ${marks.length > 1 ? "each" : "the"} \`;\` that discards the value`,
        ...FREE,
        confidence: "likely",
        edits: marks.map((mark) => replace(mark, "")),
      })),
});

/** The code that has the type `()`, and should not. */
function unitsOf(mistake: Mistake): SyntaxNode[] {
  const { diagnosis } = mistake;
  if ("trait" in diagnosis && [diagnosis.type, ...diagnosis.trait.parts].some(({ text }) => text === "()"))
    return distinctNodes([formattedValue(mistake)]);
  return statedMismatches(mistake).flatMap(({ node, found }) => (found.text === "()" ? [node] : []));
}

function blocksGiving(unit: SyntaxNode): MaybeNode[] {
  if (isInType(unit)) return [field(enclosingFunction(unit), "body")];
  const branching = closest(unit, "if_expression", "match_expression");
  return [branching, initializerOf(unit), unit, unit.type === "expression_statement" ? unit.parent : null];
}

/** The `;` at the end of each branch of a block. */
function finalSemicolons(node: MaybeNode): SyntaxNode[] {
  switch (node?.type) {
    case "block":
    case "else_clause":
    case "unsafe_block":
      return finalSemicolons(partsOf(node).at(-1));
    case "if_expression":
      return [field(node, "consequence"), field(node, "alternative")].flatMap(finalSemicolons);
    case "match_expression":
      return membersOf(node).flatMap((arm) => finalSemicolons(field(arm, "value")));
    case "empty_statement":
      return [node, ...finalSemicolons(node.previousNamedSibling)];
    case "expression_statement": {
      const isExit = /^(return|break|continue|panic!|todo!|unreachable!)(?!\w)/.test(node.text);
      return [
        ...(node.lastChild?.type === ";" && !isExit ? [node.lastChild] : []),
        ...finalSemicolons(node.firstNamedChild),
      ];
    }
    default:
      return [];
  }
}
