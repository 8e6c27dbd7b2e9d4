import { namesBoundBy } from "../../../syntax/bindings";
import {
  ancestors,
  contains,
  enclosingStatement,
  field,
  isField,
  labelledNodes,
  nodeAt,
} from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { RuleContext } from "../../fix";

/** A place is used in a way that a live borrow of it forbids. */
export const CONFLICT_CODES = ["E0499", "E0500", "E0501", "E0502", "E0503", "E0505", "E0506", "E0524"];

export interface Conflict {
  borrow: SyntaxNode;
  isMutable: boolean;
  /** The access that the borrow forbids. */
  access: SyntaxNode;
  laterUse: SyntaxNode | null;
  /** The variables that hold the borrow. */
  holders: SyntaxNode[];
}

export function conflictOf(context: RuleContext): Conflict | null {
  const { problem, trees } = context;
  const earlier = problem.labels.find(
    (label) =>
      !label.primary &&
      /borrow (of .* )?occurs here|is borrowed here|closure construction occurs|first closure is constructed/.test(
        label.text,
      ),
  );
  const [borrow, access] = [nodeAt(trees, earlier), nodeAt(trees, problem.span)];
  if (!borrow || !access) return null;
  const isMutable =
    /^(E0499|E0501|E0503|E0524)$/.test(problem.code ?? "") ||
    /^mutable/.test(earlier?.text ?? "") ||
    /^&\s*mut\b/.test(borrow.text);
  return {
    borrow,
    isMutable,
    access,
    laterUse: laterUseOf(context),
    holders: namesBoundBy(field(holdingDeclaration(borrow), "pattern")),
  };
}

/** The `let`, `if let`, `for` or `match` whose value holds this expression. */
export function holdingDeclaration(expression: SyntaxNode): SyntaxNode | null {
  const statement = enclosingStatement(expression);
  const value = ancestors(expression).find(
    (node) =>
      isField(node, "value") &&
      /^(let_declaration|let_condition|for_expression|match_expression)$/.test(node.parent?.type ?? ""),
  );
  return contains(statement, value) ? (value?.parent ?? null) : null;
}

/** The use that keeps a borrow alive. */
export function laterUseOf({ problem, trees }: RuleContext): SyntaxNode | null {
  return (
    labelledNodes(trees, problem, /later (used|stored|captured)|used here, in later iteration|might be used here/)[0] ??
    null
  );
}
