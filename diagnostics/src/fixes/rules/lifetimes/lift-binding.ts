import { bindingNamed, declarationOf, namesIn } from "../../../syntax/bindings";
import { sourceOf } from "../../../syntax/code-trees";
import { replaceRange } from "../../../syntax/edit-builders";
import { isObservable, loopBetween, onlyReads } from "../../../syntax/effects";
import { closest, contains, descendants, field, labelledNodes, same } from "../../../syntax/navigation";
import {
  commonBlock,
  insertStatementAbove,
  moveAbove,
  statementOf,
  statementsFrom,
} from "../../../syntax/statement-moves";
import type { FixRule } from "../../fix";
import { laterUseOf } from "../borrows/conflicts";

/** A variable ends with its block while a borrow of it is still needed outside. */
export const liftBinding: FixRule = {
  name: "lift-binding",
  codes: ["E0597"],
  propose(context) {
    const { problem, trees } = context;
    const declaration = closest(labelledNodes(trees, problem, /^binding .* declared here/)[0], "let_declaration");
    const [name, value] = [field(declaration, "pattern"), field(declaration, "value")];
    const use = laterUseOf(context);
    if (!declaration || name?.type !== "identifier" || !value || !use) return [];
    const dropped = problem.labels.map((label) => /when `(\w+)` is dropped/.exec(label.text)?.[1]).find(Boolean);
    // Variables are dropped in reverse order, so one with a destructor must be declared after what it borrows.
    const keeper = dropped ? declarationOf(bindingNamed(dropped, declaration)) : null;
    const target = keeper ?? statementOf(commonBlock(declaration, use), declaration);
    if (!target || same(target, declaration) || loopBetween(target, declaration)) return [];
    const isTaken = statementsFrom(target).some(
      (statement) =>
        statement.startIndex > declaration.endIndex &&
        !contains(declaration.parent, statement) &&
        namesIn(statement).has(name.text),
    );
    if (isTaken || bindingNamed(name.text, target)) return [];
    const title = keeper
      ? `Declare \`${name.text}\` before \`${dropped}\``
      : `Declare \`${name.text}\` in the outer block`;
    const cost = `\`${name.text}\` is dropped later`;
    const isConstant =
      namesIn(value).size ===
      descendants(value, "call_expression").filter((call) => /^[a-z]\w*$/.test(field(call, "function")?.text ?? ""))
        .length;
    if (isConstant && onlyReads(value) && !isObservable(trees, value))
      return [{ title, cost, price: "free", edits: moveAbove(declaration, target) }];
    const head = sourceOf(declaration).slice(declaration.startIndex, (field(declaration, "type") ?? name).endIndex);
    const edits = [
      insertStatementAbove(target, `${head};`),
      replaceRange(declaration, declaration.startIndex, declaration.startIndex + head.length, name.text),
    ];
    return [{ title, cost, price: "free", edits }];
  },
};
