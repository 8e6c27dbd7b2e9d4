import type { Edit } from "../compiler/problem";
import { declarationOf, namesBoundBy, usesOf } from "./bindings";
import { callChain } from "./calls";
import { insertBefore, replaceRange } from "./edit-builders";
import {
  ancestors,
  childOfType,
  closest,
  contains,
  enclosingStatement,
  field,
  isField,
  partsOf,
  same,
  type MaybeNode,
} from "./navigation";
import type { SyntaxNode } from "./syntax-trees";

/** The `mut` of a binding that has one. */
export function mutOf(binding: MaybeNode): SyntaxNode | null {
  const before = binding?.previousSibling;
  return before?.type === "mutable_specifier" ? before : null;
}

export function addMut(binding: SyntaxNode): Edit[] {
  return mutOf(binding) ? [] : [insertBefore(binding, "mut ")];
}

/** Removes the `mut` of a binding, `&mut x`, `&mut T` or `&mut self`. */
export function removeMut(node: MaybeNode): Edit[] {
  const keyword = childOfType(node, "mutable_specifier") ?? mutOf(node);
  const next = keyword?.nextSibling;
  return keyword && next ? [replaceRange(keyword, keyword.startIndex, next.startIndex, "")] : [];
}

/** Whether the binding is the whole pattern of its `let` or parameter, and not a part of one. */
export function isPlainBinding(binding: MaybeNode): boolean {
  return same(field(declarationOf(binding), "pattern"), binding);
}

/** The expression that a binding's pattern is matched against, or that its loop runs over. */
export function matchedValue(binding: MaybeNode): SyntaxNode | null {
  const declaration = declarationOf(binding);
  return field(declaration?.type === "match_arm" ? closest(declaration, "match_expression") : declaration, "value");
}

/** The `let`, `if let`, `for` or `match` whose value holds this expression. */
export function holdingDeclaration(expression: MaybeNode): SyntaxNode | null {
  const holds = /^(let_declaration|let_condition|for_expression|match_expression)$/;
  const value = ancestors(expression).find((node) => isField(node, "value") && holds.test(node.parent?.type ?? ""));
  return contains(enclosingStatement(expression), value) ? (value?.parent ?? null) : null;
}

/** The variables that a `let`, `if let`, `for` or `match` introduces. */
export function namesDeclaredBy(declaration: MaybeNode): SyntaxNode[] {
  const arms = declaration?.type === "match_expression" ? partsOf(field(declaration, "body")) : [declaration];
  return arms.flatMap((each) => namesBoundBy(field(each, "pattern")));
}

/** What a plain `let` gives the binding. */
export function initialValue(binding: MaybeNode): SyntaxNode | null {
  return declarationOf(binding)?.type === "let_declaration" && isPlainBinding(binding) ? matchedValue(binding) : null;
}

/** The values that assignments give the variable later on. */
export function valuesAssignedTo(binding: MaybeNode): SyntaxNode[] {
  const targets = usesOf(binding).filter((use) => use.parent?.type === "assignment_expression" && isField(use, "left"));
  return targets.flatMap((target) => field(target.parent, "right") ?? []);
}

/** A loop over `&collection` or `collection.iter()`, or their mutable forms, perhaps counted or reversed. */
export interface Iteration extends Record<"item" | "position" | "source" | "collection", MaybeNode> {
  /** A range that visits the same items. */
  indexes: string;
}

export function iterationOf(loop: MaybeNode): Iteration {
  const source = loop?.type === "for_expression" ? field(loop, "value") : null;
  const [first, ...adapters] = callChain(source).filter((_, at, calls) =>
    calls.slice(0, at + 1).some(({ name }) => /^iter(_mut)?$/.test(name.text)),
  );
  const names = adapters.map(({ name }) => name.text).join();
  const lent = source?.type === "reference_expression" ? field(source, "value") : null;
  const collection = first && /^(enumerate(,rev|,skip)?|rev|skip|)$/.test(names) ? first.receiver : lent;
  const pattern = source && field(loop, "pattern");
  const [position, item] = names.startsWith("enumerate") ? elementsOf(pattern) : [null, pattern];
  const start = names.endsWith("skip") ? adapters.at(-1)?.args[0]?.text : "0";
  const range = `${start}..${collection?.text}.len()`;
  return { item, position, source, collection, indexes: names.endsWith("rev") ? `(${range}).rev()` : range };
}

/** The parts of a tuple, tuple-struct or slice pattern, `_` and `..` included. */
export function elementsOf(pattern: MaybeNode): SyntaxNode[] {
  const isPart = (child: SyntaxNode): boolean =>
    child.isNamed ? !isField(child, "type") && !child.type.endsWith("comment") : child.type === "_";
  return pattern?.children.filter(isPart) ?? [];
}
