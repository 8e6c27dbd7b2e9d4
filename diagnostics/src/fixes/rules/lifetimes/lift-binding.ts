import { bindingNamed, bindingOf, declarationOf, namesIn } from "../../../syntax/bindings";
import { sourceOf } from "../../../syntax/code-trees";
import { replaceRange } from "../../../syntax/edit-builders";
import { isObservable, loopBetween, onlyReads } from "../../../syntax/effects";
import { closest, contains, descendants, field, same } from "../../../syntax/navigation";
import {
  commonBlock,
  insertStatementAbove,
  moveAbove,
  statementOf,
  statementsFrom,
} from "../../../syntax/statement-moves";
import { fixRule } from "../../fix";
import { heldLongerDoubt } from "./bind-temporary";

/** A variable ends with its block while a borrow of it is still needed outside. */
export const liftBinding = fixRule({
  name: "lift-binding",
  kinds: ["dropped-while-borrowed"],
  propose({ diagnosis: { declaredAt, laterUse }, trees }) {
    const declaration = closest(trees.nodeAt(declaredAt), "let_declaration");
    const [name, value] = [field(declaration, "pattern"), field(declaration, "value")];
    if (!declaration || name?.type !== "identifier" || !value || laterUse?.how === "demanded") return [];
    // Variables are dropped in reverse order, so one with a destructor must be declared after what it borrows.
    const keeper = laterUse?.how === "dropped" ? bindingNamed(laterUse.holder ?? "", declaration) : null;
    const target =
      declarationOf(keeper) ??
      statementOf(
        commonBlock(declaration, laterUse ? trees.nodeAt(laterUse.place) : declaration.parent?.parent),
        declaration,
      );
    if (!target || same(target, declaration) || loopBetween(target, declaration)) return [];
    const outside = statementsFrom(target).filter(
      (each) => each.startIndex > declaration.endIndex && !contains(declaration.parent, each),
    );
    if (outside.some((statement) => namesIn(statement).has(name.text)) || bindingNamed(name.text, target)) return [];

    const head = sourceOf(declaration).slice(declaration.startIndex, (field(declaration, "type") ?? name).endIndex);
    const isConstant =
      descendants(value, "identifier", "self").every((word) => !bindingOf(word)) && !/"[^"]*\{\w/.test(value.text);
    const edits =
      isConstant && onlyReads(value) && !isObservable(trees, value)
        ? moveAbove(declaration, target)
        : [
            insertStatementAbove(target, `${head};`),
            replaceRange(name, declaration.startIndex, declaration.startIndex + head.length, name.text),
          ];
    const title = `Declare \`${name.text}\` ${keeper ? `before \`${keeper.text}\`` : "in the outer block"}`;
    const doubt = keeper ? undefined : heldLongerDoubt(trees, field(declaration, "type") ? name : value, target);
    return [{ title, cost: `\`${name.text}\` is dropped later`, price: "free", doubt, edits }];
  },
});
