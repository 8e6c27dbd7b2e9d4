import { bindingNamed, bindingOf, declarationOf, namesIn, usesOf, variableOf } from "../../../syntax/bindings";
import { callTaking, methodCallOn } from "../../../syntax/calls";
import { hasSuffix } from "../../../syntax/edit-builders";
import { isObservable, mayLeave } from "../../../syntax/effects";
import { enclosingStatement, same } from "../../../syntax/navigation";
import { isTail, moveBelow, statementOf, statementsFrom } from "../../../syntax/statement-moves";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { mayChange } from "../borrows/cells";
import { changedPlace } from "../borrows/mutable-access";
import { movesRule } from "./moves";

/** A value is stored, and only then given its finishing touches. Nothing else could be the point of them. */
export const moveLater = movesRule("move-later", ([move, another], { diagnosis, trees }) => {
  const variable = bindingOf(move.value);
  const mover = enclosingStatement(move.value);
  if (another || diagnosis.kind !== "use-after-move" || move.kind !== "value" || !variable || !mover) return [];
  const isStored =
    /^(push\w*|insert|add\w*)$/.test(callTaking(move.value)?.name.text ?? "") && mover.type === "expression_statement";
  const later = usesOf(variable).filter((use) => use.startIndex >= mover.endIndex);
  const last = statementOf(mover.parent, later.at(-1));
  if (!isStored || !last || isTail(last) || !same(declarationOf(variable)?.parent, mover.parent)) return [];
  const isTouch = (use: SyntaxNode): boolean =>
    hasSuffix(use) &&
    mayChange(trees, use) &&
    same(variableOf(changedPlace(enclosingStatement(use)?.firstNamedChild ?? use)), variable) &&
    methodCallOn(use)?.name.text !== "clear";
  const others = [...namesIn(mover)].filter((name) => name !== variable.text && bindingNamed(name, mover));
  const passed = statementsFrom(mover, last).slice(1);
  const isApart = passed.every(
    (statement) => !mayLeave(statement) && others.every((name) => !namesIn(statement).has(name)),
  );
  if (
    !later.every(isTouch) ||
    !isApart ||
    (isObservable(trees, mover) && passed.some((each) => isObservable(trees, each)))
  )
    return [];
  const cost = "the changes reach the value that is stored";
  return [
    {
      title: `Store \`${variable.text}\` after its last change`,
      cost,
      price: "conversion",
      edits: moveBelow(mover, last),
    },
  ];
});
