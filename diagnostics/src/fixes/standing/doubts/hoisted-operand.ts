import { callsIn, mayChangePlaces } from "../../../syntax/effects";
import { ancestors, contains, enclosingStatement, isOperand, partsOf } from "../../../syntax/navigation";
import { quoted } from "../../../syntax/places";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { isRepeatable } from "../../../syntax/writes";
import type { Doubt } from "../revision";

/** A value that is computed above its statement now runs ahead of the operands that stand before it. */
export const hoistedOperand: Doubt = ({ edits, before }) => {
  for (const edit of edits) {
    const value = edit.start < edit.end ? before.nodeAt(edit) : null;
    const isHoisted = edits.some(({ start, text }) => start <= edit.start && text.includes(`= ${value?.text}`));
    const passed =
      value &&
      isHoisted &&
      runBefore(value).find(
        (other) =>
          !mayChangePlaces(before, other, value) && !(isRepeatable(before, other) && isRepeatable(before, value)),
      );
    if (passed) return `${quoted(value)} then runs before ${quoted(passed, "what stands to its left")}`;
  }
  return undefined;
};

/** A plain borrow reads nothing, and is left out. */
function runBefore(value: SyntaxNode): SyntaxNode[] {
  const statement = enclosingStatement(value);
  return ancestors(value)
    .filter((node) => contains(statement, node.parent))
    .flatMap((node) => partsOf(node.parent).filter((other) => other.endIndex <= node.startIndex))
    .flatMap((node) =>
      isOperand(node) || node.type === "field_initializer" ? [node] : callsIn(node).map((call) => call.node),
    )
    .filter(
      (node) =>
        !/^(reference|closure)_expression$/.test(node.type) || (node.text.startsWith("&") && callsIn(node).length > 0),
    );
}
