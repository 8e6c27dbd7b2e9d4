import { methodCallOn } from "../../../syntax/calls";
import { insertLineBefore, replace, wrap } from "../../../syntax/edit-builders";
import { loopBetween, runsWithItsStatement } from "../../../syntax/effects";
import { closest, contains, enclosingStatement, field, nodeAt, same } from "../../../syntax/navigation";
import { commonBlock, insertStatementAbove, statementOf } from "../../../syntax/statement-moves";
import { nameForValue } from "../../../syntax/value-names";
import type { FixRule } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { laterUseOf } from "../borrows/conflicts";

/** A temporary is borrowed for longer than the statement that makes it. */
export const bindTemporary: FixRule = {
  name: "bind-temporary",
  codes: ["E0716", "E0745"],
  propose(context) {
    const { problem, trees } = context;
    const temporary = nodeAt(trees, problem.span);
    const use = problem.code === "E0745" ? temporary : laterUseOf(context);
    const statement = enclosingStatement(temporary);
    if (!temporary || !statement || !use) return [];
    const outer = statementOf(commonBlock(temporary, use), temporary) ?? statement;
    if (loopBetween(outer, temporary) || contains(outer, closest(temporary.parent, "closure_expression"))) return [];
    // A use in the same statement is that of the loop's next round, and one variable cannot serve them all.
    if (!same(use, temporary) && contains(statement, use) && loopBetween(null, temporary)) return [];
    const name = nameForValue(temporary);
    const isChanged =
      /^&\s*(raw\s+)?mut\b/.test(temporary.parent?.text ?? "") ||
      /_mut$|^drain$/.test(methodCallOn(temporary)?.name.text ?? "");
    const declared = `let ${isChanged ? "mut " : ""}${name}`;
    const proposal = {
      title: `Keep ${quoted(temporary.text)} in a variable`,
      cost: "the value lives to the end of the block",
      price: "free",
      confidence: "likely",
    } as const;
    if (same(outer, statement) && runsWithItsStatement(temporary)) {
      return [
        {
          ...proposal,
          edits: [insertStatementAbove(statement, `${declared} = ${temporary.text};`), replace(temporary, name)],
        },
      ];
    }
    // Declared outside and assigned in the branch, it is still computed only when the branch runs.
    const assignment = `${name} = ${temporary.text};`;
    const arm = field(closest(temporary, "match_arm"), "value");
    const assign =
      arm && !contains(arm, statement)
        ? wrap(arm, `{ ${assignment} `, " }")
        : [insertLineBefore(statement, assignment)];
    return [{ ...proposal, edits: [insertStatementAbove(outer, `${declared};`), ...assign, replace(temporary, name)] }];
  },
};
