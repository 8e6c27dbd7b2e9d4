import type { Edit } from "../../../compiler/problem";
import { freshName, usesOf } from "../../../syntax/bindings";
import { callTaking } from "../../../syntax/calls";
import { insertBefore, insertLineBefore, replace, wrap } from "../../../syntax/edit-builders";
import { onlyReads, runsWithItsStatement } from "../../../syntax/effects";
import { childOfType, CLOSURES, contains, enclosingStatement, field } from "../../../syntax/navigation";
import { mutOf } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";

export function isSpawned(closure: SyntaxNode): boolean {
  return CLOSURES.includes(closure.type) && /spawn/.test(callTaking(closure)?.name.text ?? "");
}

export function addMove(closure: SyntaxNode): Edit[] {
  const head = field(closure, "parameters") ?? childOfType(closure, "block");
  return head && !childOfType(closure, "move") ? [insertBefore(head, "move ")] : [];
}

/** Gives a closure a value of its own in place of a variable, from a `let` above the closure's statement. */
export function ownValueFor(closure: SyntaxNode, variable: SyntaxNode, value: string): Edit[] {
  const statement = enclosingStatement(closure);
  if (!statement || variable.type === "self") return [];
  const uses = usesOf(variable);
  const inside = uses.filter((use) => contains(closure, use));
  const declare = (name: string): string =>
    `let ${mutOf(variable) && !onlyReads(closure) ? "mut " : ""}${name} = ${value};`;
  if (!runsWithItsStatement(closure)) return wrap(closure, `{ ${declare(variable.text)} `, " }");
  const isUsedLater = uses.some(
    (use) => use.startIndex >= statement.startIndex && contains(statement.parent, use) && !contains(closure, use),
  );
  if (!isUsedLater) return [insertLineBefore(statement, declare(variable.text))];
  // A name inside a format string cannot change without changing the string.
  if (inside.some((use) => use.type === "string_literal")) return wrap(closure, `{ ${declare(variable.text)} `, " }");
  const name = freshName(`${variable.text}_clone`, closure);
  const renames = inside.map((use) =>
    replace(use, use.parent?.type === "shorthand_field_initializer" ? `${use.text}: ${name}` : name),
  );
  return [insertLineBefore(statement, declare(name)), ...renames];
}
