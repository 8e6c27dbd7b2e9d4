import { freshName } from "../../../syntax/bindings";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import { runsWithItsStatement } from "../../../syntax/effects";
import { closest, enclosingStatement, field, partsOf, same } from "../../../syntax/navigation";
import { insertStatementAbove } from "../../../syntax/statement-moves";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { conflictOf } from "./conflicts";

/** Both halves of one slice are borrowed, at least one mutably. */
export const splitSlice: FixRule = {
  name: "split-slice",
  codes: ["E0499", "E0502"],
  propose(context) {
    const conflict = conflictOf(context);
    const [first, second] = [conflict?.borrow, conflict?.access].map((site) => closest(site, "reference_expression"));
    const [slice, head] = partsOf(field(first, "value"));
    const [sameSlice, tail] = partsOf(field(second, "value"));
    const middle = /^0?\.\.([^=].*)$/.exec(head?.text ?? "")?.[1];
    if (!first || !second || !slice || !middle || slice.text !== sameSlice?.text || tail?.text !== `${middle}..`)
      return [];
    const split = `${slice.text}.split_at_mut(${middle})`;
    const proposal = {
      title: `Split ${quoted(slice.text)} with \`split_at_mut\``,
      cost: "does the same",
      price: "free",
      confidence: "likely",
    } as const;
    const [owner, next] = [first.parent, second.parent];
    if (owner?.type === "tuple_expression" && same(owner, next) && partsOf(owner).length === 2)
      return [{ ...proposal, edits: [replace(owner, split)] }];
    if (owner?.type === "let_declaration" && next && same(owner.nextNamedSibling, next)) {
      const names = [owner, next].map((declaration) => field(declaration, "pattern")?.text).join(", ");
      return [
        { ...proposal, edits: [replaceRange(owner, owner.startIndex, next.endIndex, `let (${names}) = ${split};`)] },
      ];
    }
    const statement = enclosingStatement(first);
    if (!statement || !runsWithItsStatement(first)) return [];
    const [left, right] = [freshName("left", first), freshName("right", first)];
    return [
      {
        ...proposal,
        edits: [
          insertStatementAbove(statement, `let (${left}, ${right}) = ${split};`),
          replace(first, left),
          replace(second, right),
        ],
      },
    ];
  },
};
