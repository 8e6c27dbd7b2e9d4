import type { Edit } from "../compiler/problem";
import { sourceOf } from "./code-trees";
import {
  indentationOf,
  insertBefore,
  insertLineAfter,
  removeLine,
  replaceRange,
  separatorAt,
  startsItsLine,
  trailingComment,
} from "./edit-builders";
import { ancestors, contains, partsOf, same, type MaybeNode } from "./navigation";
import type { SyntaxNode } from "./syntax-trees";

/** The statement of `block` that holds the node. */
export function statementOf(block: MaybeNode, node: MaybeNode): SyntaxNode | null {
  return ancestors(node).find((ancestor) => same(ancestor.parent, block)) ?? null;
}

/** The innermost block that holds both nodes. */
export function commonBlock(a: MaybeNode, b: MaybeNode): SyntaxNode | null {
  return ancestors(a).find((node) => node.type === "block" && contains(node, b)) ?? null;
}

/** From `first` to `last` of one block, both included. */
export function statementsFrom(first: SyntaxNode, last?: SyntaxNode): SyntaxNode[] {
  return partsOf(first.parent).filter(
    (statement) => statement.startIndex >= first.startIndex && (!last || statement.endIndex <= last.endIndex),
  );
}

/** A block's last expression is its value, and must stay last. */
export function isTail(statement: SyntaxNode): boolean {
  return same(partsOf(statement.parent).at(-1), statement) && !statement.text.endsWith(";");
}

/** The first of the comments and attributes that stand directly above a statement, or the statement itself. */
function topOf(statement: SyntaxNode): SyntaxNode {
  const above = statement.previousNamedSibling;
  const belongs =
    above?.type === "attribute_item" ||
    (above?.type === "line_comment" &&
      startsItsLine(above) &&
      above.startPosition.row + 1 === statement.startPosition.row);
  return above && belongs ? topOf(above) : statement;
}

/** Cuts a statement with its comments, and gives its text as it should stand beside `target`. */
function cut(statement: SyntaxNode, target: SyntaxNode): { removal: Edit; text: string } {
  const top = topOf(statement);
  const comment = startsItsLine(statement) && startsItsLine(target) ? trailingComment(statement) : null;
  const last = comment ?? statement;
  const written = sourceOf(statement).slice(top.startIndex, last.endIndex);
  const hasLongString = statement
    .descendantsOfType(["string_literal", "raw_string_literal"])
    .some((literal) => literal.text.includes("\n"));
  const text = hasLongString
    ? written
    : written.replaceAll(`\n${indentationOf(statement)}`, `\n${indentationOf(target)}`);
  const { start, end } = removeLine(last);
  if (!startsItsLine(top))
    return { removal: replaceRange(top, top.startIndex, Math.max(last.endIndex, end), ""), text };
  const source = sourceOf(statement);
  const lineStart = top.startIndex - indentationOf(top).length;
  const endsLine = /^[ \t]*\n/.exec(source.slice(last.endIndex));
  if (!endsLine) return { removal: replaceRange(top, Math.min(start, top.startIndex), end, ""), text };
  const lineEnd = last.endIndex + endsLine[0].length;
  // A paragraph of one statement takes its blank line along.
  const leavesGap = source.endsWith("\n\n", lineStart) && /^(\n|[ \t]*\})/.test(source.slice(lineEnd));
  return { removal: replaceRange(top, lineStart - (leavesGap ? 1 : 0), lineEnd, ""), text };
}

export function moveAbove(statement: SyntaxNode, target: SyntaxNode): Edit[] {
  const { removal, text } = cut(statement, target);
  return [insertBefore(topOf(target), text + separatorAt(target)), removal];
}

export function moveBelow(statement: SyntaxNode, target: SyntaxNode): Edit[] {
  const { removal, text } = cut(statement, target);
  return [removal, insertLineAfter(target, text)];
}

/** Adds a statement above another, and above the comment that explains that one. */
export function insertStatementAbove(target: SyntaxNode, text: string): Edit {
  return insertBefore(topOf(target), text + separatorAt(target));
}

/** The expression of a block that has just one statement. */
export function onlyStatement(block: MaybeNode): SyntaxNode | null {
  const [statement, another] = partsOf(block);
  if (!statement || another) return null;
  return statement.type === "expression_statement" ? statement.firstNamedChild : statement;
}
