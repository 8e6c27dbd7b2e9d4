import { variableIn } from "../../../diagnosis/ownership/moved-value";
import { bindingNamed, declaredType, freshName, usesOf } from "../../../syntax/bindings";
import { addImport, replace } from "../../../syntax/edit-builders";
import { closest, contains, enclosingStatement, same } from "../../../syntax/navigation";
import { holdingDeclaration, initialValue, namesDeclaredBy } from "../../../syntax/patterns";
import { insertStatementAbove, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { REF_CELL, throughCell } from "./cells";
import { conflictRule } from "./conflicts";

/** A closure changes a variable that other code, or another closure, needs between its calls. */
export const shareBetweenClosures = conflictRule(
  "share-between-closures",
  ({ borrow, access, holders, laterUse }, { diagnosis, trees }) => {
    const closure = borrow.type === "closure_parameters" ? borrow.parent : borrow;
    const variable = bindingNamed(variableIn(diagnosis.name), borrow);
    const first = enclosingStatement(closure);
    if (
      closure?.type !== "closure_expression" ||
      !variable ||
      !first ||
      diagnosis.action === "move" ||
      variable.type === "self"
    )
      return [];
    const others = usesOf(variable).flatMap((use) =>
      namesDeclaredBy(holdingDeclaration(closest(use, "closure_expression"))),
    );
    const ends = [access, laterUse, ...[...holders, ...others].flatMap(usesOf)];
    const last = statementsFrom(first).findLast((statement) => ends.some((end) => contains(statement, end))) ?? first;
    const uses = usesOf(variable).filter((use) => use.startIndex >= first.startIndex && use.endIndex <= last.endIndex);
    if (uses.some((use) => use.type === "string_literal")) return [];

    // A guard lives to the end of its statement, and a closure that runs meanwhile would find the cell taken.
    const callers = [
      ...[...holders, ...others].flatMap(usesOf),
      ...uses.filter((use) => closest(use, "closure_expression")),
    ];
    const isTakenTwice = (use: SyntaxNode): boolean => {
      const extent = closest(use, "closure_expression", "expression_statement", "let_declaration", "block");
      return callers.some(
        (caller) =>
          (contains(extent, caller) &&
            !same(closest(caller, "closure_expression"), closest(use, "closure_expression"))) ||
          (contains(extent, caller) && caller.text !== use.text),
      );
    };
    if (uses.some(isTakenTwice)) return [];

    const name = freshName(`${variable.text}_cell`, first);
    const isReference = (declaredType(variable) ?? initialValue(variable))?.text.startsWith("&");
    const edits = [
      ...addImport(first, REF_CELL.path),
      insertStatementAbove(first, `let ${name} = RefCell::new(&mut ${isReference ? "*" : ""}${variable.text});`),
      ...uses.flatMap((use) => [
        ...throughCell(trees, use, uses, REF_CELL, isReference ? "*" : "**"),
        replace(use, name),
      ]),
    ];
    const title = `Share \`${variable.text}\` through a \`RefCell\``;
    return [{ title, cost: REF_CELL.cost, price: "copy", confidence: "unlikely", restates: true, edits }];
  },
);
