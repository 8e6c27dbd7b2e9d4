import { formatCaptures } from "./macro-calls";
import { ancestors, closest, descendants, field, isField, partsOf, same, type MaybeNode } from "./navigation";
import type { SyntaxNode } from "./syntax-trees";

const NAMES = ["identifier", "shorthand_field_identifier", "self"];

/** The names that a pattern or a list of parameters introduces. */
export function namesBoundBy(pattern: MaybeNode): SyntaxNode[] {
  return descendants(pattern, ...NAMES).filter(isBinding);
}

/** Whether this occurrence of a name introduces it. */
export function isBinding(name: SyntaxNode): boolean {
  if (!NAMES.includes(name.type) || /^\p{Lu}/u.test(name.text)) return false;
  const parent = name.parent;
  if (!parent || isField(name, "type") || isField(name, "condition")) return false;
  return isField(name, "pattern") || /_pattern$|^(closure_parameters|self_parameter)$/.test(parent.type);
}

/** The `let`, parameter, loop, arm or `if let` that introduces a binding. */
export function declarationOf(binding: MaybeNode): SyntaxNode | null {
  const kinds = ["let_declaration", "parameter", "self_parameter", "closure_parameters"];
  return closest(binding, ...kinds, "for_expression", "match_arm", "let_condition");
}

/** Where the local variable with this name, as seen from `from`, is introduced. */
export function bindingNamed(name: string, from: SyntaxNode): SyntaxNode | null {
  for (const inner of ancestors(from)) {
    const found = patternsInScopeOf(inner)
      .filter((pattern) => pattern?.text.includes(name))
      .flatMap(namesBoundBy)
      .findLast((bound) => bound.text === name);
    if (found) return found;
    if (inner.type === "function_item") break;
  }
  return null;
}

/** The patterns that the node's parent brings into scope for it. */
function patternsInScopeOf(node: SyntaxNode): MaybeNode[] {
  const parent = node.parent;
  const patternsOf = (nodes: MaybeNode[]): MaybeNode[] =>
    nodes
      .filter((other) => other?.type.startsWith("let_") && other.endIndex <= node.startIndex)
      .flatMap((other) => (other?.type === "let_chain" ? patternsOf(partsOf(other)) : [field(other, "pattern")]));
  switch (parent?.type) {
    case "block":
    case "let_chain":
      return patternsOf(parent.namedChildren);
    case "function_item":
    case "closure_expression":
      return isField(node, "body") ? [field(parent, "parameters")] : [];
    case "for_expression":
      return isField(node, "body") ? [field(parent, "pattern")] : [];
    case "match_arm":
      return [field(parent, "pattern")];
    case "if_expression":
    case "while_expression":
      return isField(node, "alternative") ? [] : patternsOf([field(parent, "condition")]);
    default:
      return [];
  }
}

/** Where the variable that this name refers to is introduced; the name itself when it is that place. */
export function bindingOf(name: MaybeNode): SyntaxNode | null {
  if (!name || !NAMES.includes(name.type) || name.parent?.type.startsWith("scoped_")) return null;
  return isBinding(name) ? name : bindingNamed(name.text, name);
}

/** The uses of a variable in text order. One inside a format string, as in `"{x}"`, is given as that literal. */
export function usesOf(binding: MaybeNode): SyntaxNode[] {
  if (!binding) return [];
  const name = binding.text;
  const scope = closest(binding, "block", "function_item") ?? binding.tree.rootNode;
  return descendants(scope, "identifier", "self", "string_literal").filter((node) => {
    if (node.startIndex < binding.endIndex) return false;
    if (node.type !== "string_literal") return node.text === name && same(bindingOf(node), binding);
    return formatCaptures(node).some((capture) => capture.name === name) && same(bindingNamed(name, node), binding);
  });
}

/** The lower-case names that occur under a node, format strings included. */
export function namesIn(node: MaybeNode): Set<string> {
  const names = descendants(node, ...NAMES, "string_literal").flatMap((found) => {
    if (found.type === "string_literal") return formatCaptures(found).map(({ name }) => name);
    return found.parent?.type.startsWith("scoped_") || found.text.endsWith("!") ? [] : [found.text];
  });
  return new Set(names.filter((name) => !/^\p{Lu}/u.test(name)));
}

/** The variable that an expression starts from: `v` in `&mut v[0].name.trim()`. */
export function rootVariable(expression: MaybeNode): SyntaxNode | null {
  if (!expression || NAMES.includes(expression.type)) return expression ?? null;
  switch (expression.type) {
    case "field_expression":
    case "reference_expression":
      return rootVariable(field(expression, "value"));
    case "call_expression":
    case "generic_function":
      return rootVariable(field(expression, "function"));
    case "index_expression":
    case "unary_expression":
    case "try_expression":
    case "parenthesized_expression":
      return rootVariable(partsOf(expression)[0]);
    default:
      return null;
  }
}

/** Where the variable that an expression starts from is introduced. */
export function variableOf(expression: MaybeNode): SyntaxNode | null {
  return bindingOf(rootVariable(expression));
}

/** The type written on a binding's `let` or parameter. */
export function declaredType(binding: MaybeNode): SyntaxNode | null {
  return field(declarationOf(binding), "type");
}

/** `wanted`, or a numbered form of it, that the function around `near` does not use yet. */
export function freshName(wanted: string, near: SyntaxNode): string {
  const taken = namesIn(closest(near, "function_item") ?? near.tree.rootNode);
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
  return name;
}
