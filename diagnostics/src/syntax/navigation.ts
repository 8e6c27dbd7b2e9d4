import type { Span } from "../compiler/problem";
import { groupedBy } from "./grouping";
import { oncePerFile, type SyntaxNode, type SyntaxTrees } from "./syntax-trees";

/** Queries take a missing node and find nothing, so that they chain. */
export type MaybeNode = SyntaxNode | null | undefined;

export function field(node: MaybeNode, name: string): SyntaxNode | null {
  return node?.childForFieldName(name) ?? null;
}

/** Named children, without comments and attributes. */
export function partsOf(node: MaybeNode): SyntaxNode[] {
  return node?.namedChildren.filter((child) => !/comment$|attribute_item$/.test(child.type)) ?? [];
}

export function childOfType(node: MaybeNode, type: string): SyntaxNode | null {
  return node?.children.find((child) => child.type === type) ?? null;
}

/** The node itself, then each node around it. */
export function ancestors(node: MaybeNode): SyntaxNode[] {
  const chain: SyntaxNode[] = [];
  for (let current = node; current; current = current.parent) chain.push(current);
  return chain;
}

/** The node itself or the nearest one around it that has one of the types. */
export function closest(node: MaybeNode, ...types: string[]): SyntaxNode | null {
  let current = node;
  while (current && !types.includes(current.type)) current = current.parent;
  return current ?? null;
}

/** In text order, the node itself included. */
export function descendants(node: MaybeNode, ...types: string[]): SyntaxNode[] {
  if (node?.type !== "source_file") return node?.descendantsOfType(types) ?? [];
  return [...oncePerFile(node, types.join(), () => node.descendantsOfType(types))];
}

/** The nodes of a file that have one of the types, and the name. That of a leaf is its text. */
export function descendantsNamed(root: SyntaxNode, types: readonly string[], name: string): SyntaxNode[] {
  const byName = oncePerFile(root, `named ${types.join()}`, () =>
    groupedBy(descendants(root, ...types), (node) => (node.childCount === 0 ? node : field(node, "name"))?.text),
  );
  return [...(byName.get(name) ?? [])];
}

export function same(a: MaybeNode, b: MaybeNode): boolean {
  return !!a && !!b && a.tree === b.tree && a.id === b.id;
}

export function contains(outer: MaybeNode, inner: MaybeNode): boolean {
  if (!outer || !inner || outer.tree !== inner.tree) return false;
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** Whether the node is its parent's field of that name. */
export function isField(node: MaybeNode, name: string): boolean {
  return same(field(node?.parent, name), node);
}

export function distinctNodes(nodes: readonly MaybeNode[]): SyntaxNode[] {
  return nodes.filter((node, index): node is SyntaxNode => nodes.findIndex((other) => same(other, node)) === index);
}

export const CLOSURES = ["closure_expression", "async_block"];

export function enclosingFunction(node: MaybeNode): SyntaxNode | null {
  return closest(node, "function_item", "function_signature_item");
}

/** The statement, or the block's last expression, that holds the node. */
export function enclosingStatement(node: MaybeNode): SyntaxNode | null {
  return ancestors(node).find((ancestor) => ancestor.parent?.type === "block") ?? null;
}

export function nodeAt(trees: SyntaxTrees, span: Span | null | undefined): SyntaxNode | null {
  return span ? trees.nodeAt(span) : null;
}

/** The expressions that give a block, `if` or `match` its value. */
export function tailExpressions(node: MaybeNode): SyntaxNode[] {
  switch (node?.type) {
    case undefined:
      return [];
    case "block":
    case "else_clause":
    case "unsafe_block":
      return tailExpressions(partsOf(node).at(-1));
    case "expression_statement":
      return node.lastChild?.type === ";" ? [] : tailExpressions(node.firstNamedChild);
    case "if_expression":
      return [field(node, "consequence"), field(node, "alternative")].flatMap(tailExpressions);
    case "loop_expression":
      return descendants(node, "break_expression")
        .filter((exit) => same(closest(exit, "loop_expression"), node))
        .flatMap((exit) => tailExpressions(partsOf(exit).find(({ type }) => type !== "label")));
    case "match_expression":
      return partsOf(field(node, "body")).flatMap((arm) => tailExpressions(field(arm, "value")));
    default:
      return !node || /_(declaration|item|statement)$|^(return|break|continue)_/.test(node.type) ? [] : [node];
  }
}

/** Every expression that a function, closure or `async` block returns. */
export function returnedExpressions(callable: MaybeNode): SyntaxNode[] {
  const body = field(callable, "body") ?? childOfType(callable, "block");
  const early = descendants(body, "return_expression")
    .filter((exit) => same(closest(exit, "function_item", ...CLOSURES), callable))
    .flatMap((exit) => tailExpressions(partsOf(exit)[0]));
  return [...early, ...tailExpressions(body)];
}

/** Whether the expression is an argument, an index, a field's value or a right side. */
export function isOperand(node: SyntaxNode): boolean {
  const parent = node.parent;
  if (parent?.type === "index_expression") return !same(parent.firstChild, node);
  return /^(arguments|tuple_expression|field_initializer)$/.test(parent?.type ?? "") || isField(node, "right");
}
