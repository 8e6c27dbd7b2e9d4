import { methodCallOn } from "../../../syntax/calls";
import { givesNoticedDrop } from "../../../syntax/destructors";
import { insertLineBefore, replace, wrap } from "../../../syntax/edit-builders";
import { loopBetween, runsWithItsStatement } from "../../../syntax/effects";
import { closest, contains, enclosingStatement, field, same } from "../../../syntax/navigation";
import { commonBlock, insertStatementAbove, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { nameForValue } from "../../../syntax/value-names";
import { takesMutably } from "../../../syntax/writes";
import { fixRule } from "../../fix";
import { quoted } from "../../quoted";

/** A temporary is borrowed for longer than the statement that makes it. */
export const bindTemporary = fixRule({
  name: "bind-temporary",
  kinds: ["dropped-while-borrowed"],
  propose({ diagnosis, node: temporary, trees }) {
    const use = diagnosis.laterUse ? trees.nodeAt(diagnosis.laterUse.place) : temporary;
    const statement = enclosingStatement(temporary);
    if (diagnosis.value !== "temporary" || diagnosis.laterUse?.how === "demanded" || !statement) return [];
    const outer = statementOf(commonBlock(temporary, use), temporary) ?? statement;
    if (loopBetween(outer, temporary) || contains(outer, closest(temporary.parent, "closure_expression"))) return [];
    // A use in the same statement is that of the loop's next round, and one variable cannot serve them all.
    if (!same(use, temporary) && contains(statement, use) && loopBetween(null, temporary)) return [];

    const name = nameForValue(temporary);
    const call = methodCallOn(temporary);
    const isChanged =
      /^&\s*(raw\s+)?mut\b/.test(temporary.parent?.text ?? "") ||
      (call !== null && (/_mut$|^drain$/.test(call.name.text) || takesMutably(trees, call)));
    const declared = `let ${isChanged ? "mut " : ""}${name}`;
    const assignment = `${name} = ${temporary.text};`;
    const arm = field(closest(temporary, "match_arm"), "value");
    const assign =
      arm && !contains(arm, statement)
        ? wrap(arm, `{ ${assignment} `, " }")
        : [insertLineBefore(statement, assignment)];
    // Declared outside and assigned in the branch, it is still computed only when the branch runs.
    const edits =
      same(outer, statement) && runsWithItsStatement(temporary)
        ? [insertStatementAbove(statement, `${declared} = ${temporary.text};`)]
        : [insertStatementAbove(outer, `${declared};`), ...assign];
    return [
      {
        title: `Keep ${quoted(temporary.text)} in a variable`,
        cost: "the value lives to the end of the block",
        price: "free",
        confidence: "likely",
        doubt: heldLongerDoubt(trees, temporary, outer),
        edits: [...edits, replace(temporary, name)],
      },
    ];
  },
});

/** What to check when a value with a destructor now lives until the block of `statement` ends. */
export function heldLongerDoubt(trees: SyntaxTrees, value: SyntaxNode, statement: SyntaxNode): string | undefined {
  // Whether a guard stands in another's way is judged from the edit.
  const isGuard = /\.(lock|borrow|borrow_mut|read|write)\(\)/.test(value.text);
  const isNoticed = !isGuard && givesNoticedDrop(trees, value) && statementsFrom(statement).length > 1;
  return isNoticed ? `${quoted(value.text)} is dropped later than before` : undefined;
}
